"""Tell a figure that may show survival by its words, without loading the reader of figures."""

import re

WORDS_OF_A_SURVIVAL_PLOT = re.compile(
    r"(?i)surviv|kaplan|at.risk|incidence|mortality|\bfree|death|\bevents?\b|failure|relapse"
    r"|recurren|progress|\balive|\b(?:OS|[PDER]FS|KM)\b|cumulative"
    r"|patients with|proportion|probability"
)
