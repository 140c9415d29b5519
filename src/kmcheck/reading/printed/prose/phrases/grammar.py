"""The phrases in which results are written. Each rule in turn applies to the whole sentence."""

from itertools import pairwise

from kmcheck.reading.printed.prose.phrases.contents import times_of
from kmcheck.reading.printed.prose.phrases.rules import Rule
from kmcheck.reading.printed.prose.phrases.tokens import Token
from kmcheck.reading.printed.vocabulary import phrases, words

NUMBER = "[integer decimal]"
_AND = "(?: comma and? | and )"


def _is_level(phrase: Token) -> bool:
    level = phrase.part("level")
    usual = ("90", "95", "99", "97.5")
    return level is not None and (
        60 <= float(level.name) < 100 if "percent" in phrase.parts else level.name in usual
    )


def _is_95(phrase: Token) -> bool:
    return phrase.parts["level"][0].name == "95"


def _rises(phrase: Token) -> bool:
    times = [time.value for time in times_of(phrase)]
    return all(earlier < later for earlier, later in pairwise(times))


def _is_digit(phrase: Token) -> bool:
    return len(phrase.text) == 1


def _is_p(phrase: Token) -> bool:
    return float(phrase.parts["value"][0].name) <= (10 if "relation" in phrase.parts else 1)


def _is_whole(phrase: Token) -> bool:
    parts = phrase.parts["plain"][0].parts
    return parts.keys() == {"value"} and parts["value"][0].kind == "integer"


def _is_square(phrase: Token) -> bool:
    return phrase.text.startswith("[")


def _is_a_state(phrase: Token) -> bool:
    """People become seizure-free, so that rate can rise. Nobody becomes relapse-free again."""
    written = " ".join(word.text for word in words(phrase.text.lower()))
    known = (one for said in phrases("endpoints").values() for one in said)
    return not any(one.endswith(f"{written} survival") for one in known)


def _is_logarithm(phrase: Token) -> bool:
    return words(phrase.text.lower())[0].text in ("log", "ln")


# Numbers that are no results: grade 3, 75 mg, Figure 2, arm 1.
_NAMES = (
    Rule(
        "date",
        "integer? calendar (?: integer comma (?=integer (?![subjects word])) )? integer{0,2}",
    ),
    Rule("filler", f"pointer (?: {NUMBER} word? | word )"),
    Rule("word", f"numbered [less more]? {NUMBER} (?: [dash and to or] integer )? (?![percent])"),
    Rule("word", f"[less more]? {NUMBER} (?: [dash to slash] {NUMBER} )? dash? dose"),
    Rule("word", f"qualifier [less more]? {NUMBER} (?: [dash to] {NUMBER} )? [percent unit]?"),
    Rule("word", "integer dash other_statistic"),
    Rule("word", "(?<=group) integer (?![percent unit subjects events])", _is_digit),
    Rule("word", "(?<=group word [and versus]) integer (?![percent unit subjects])", _is_digit),
    Rule("sided", "(?P<name>integer) dash word", lambda phrase: phrase.text.endswith("sided")),
    Rule("integer", "(?P<name>spelt) (?= dash? unit | (?: [comma and]{1,2} spelt ){1,4} unit )"),
    Rule("landmark", f"curve open (?P<times>{NUMBER}) (?: bar (?P<given>{NUMBER}) )? close"),
    Rule("citation", "open integer close"),
    Rule("citation", "open integer (?: [comma dash] integer ){2,20} close", _is_square),
)

_MEASURES = (
    Rule("endpoint", "(?P<name>endpoint) survival"),
    Rule("other", "[word other] free (?![survival])", _is_a_state),
    Rule("other_statistic", "word [hazard_ratio other_ratio]", _is_logarithm),
    Rule("endpoint", "[word events other] free survival? | [word events] specific survival"),
    Rule("endpoint", "time_to the? [word events failure other] [word other]{0,2}"),
    Rule("endpoint", f"overall (?= {_AND} the? endpoint )", name="OS"),
    Rule("whole", "overall"),
    Rule("word", "(?<=[endpoint survival] from) other"),  # "Survival from baseline".
    Rule("by", "by filler (?=[integer decimal])"),
    Rule("other_statistic", "other_statistic filler{0,2} [endpoint survival]"),
    Rule("median", "elapsed (?= filler? of? [follow_up endpoint survival] )"),
    Rule("median", "(?<=follow_up) elapsed"),
    Rule("allocation", "[is we] filler? enrolled (?: and enrolled )?"),
)

_LEVELS = (
    Rule(
        "level",
        f"(?P<sided>sided)? (?P<level>{NUMBER}) (?P<percent>percent)? dash? sided?"
        "(?P<method>resampled)? (?: confidence | (?<=resampled) word )",
        _is_level,
    ),
    Rule(
        "level",
        f"confidence open? (?P<level>{NUMBER}) (?: (?P<percent>percent) close? | (?=colon) )"
        f"(?= [comma colon equals open]{{0,2}} {NUMBER} percent? [dash to comma semicolon] )",
        _is_level,
    ),
    Rule(
        "level",
        "(?P<level>integer) percent [word test]{1,2} (?P<method>resampled)? confidence",
        _is_95,
    ),
    Rule(
        "level",  # As in "HR 0.64; 95% (0.26-1.54)".
        "(?<=decimal [comma semicolon open]) (?P<level>integer) percent"
        "(?= [open colon comma]? decimal [dash to comma] decimal )",
        _is_95,
    ),
    Rule("span", f"(?P<lower>{NUMBER}) percent (?=confidence)"),  # A misprinted level.
    Rule("level", "(?P<method>resampled)? confidence"),
)

_ABOUT_P = "[test aside sided stratified adjusted]"
_P_VALUES = (
    Rule(
        "p_value",
        f"(?P<before> (?: {_ABOUT_P} filler? comma? ){{0,3}} ) p"
        "(?P<within> [in of the word filler dash versus test aside sided stratified by]{0,6}"
        "  | open [in word test aside sided stratified filler]{1,4} close )"
        f"(?P<relation> [equals less more is of colon comma]{{0,3}} ) (?P<value>{NUMBER})"
        "(?![percent unit])"
        f"(?P<after> open {_ABOUT_P}{{1,3}} filler? close"
        f"  | [comma semicolon]? [in by from filler]? the? {_ABOUT_P}{{1,3}} filler?"
        "    (?![p hazard_ratio test aside sided stratified adjusted filler]) )?",
        _is_p,
    ),
    Rule("size", "n equals (?P<value>integer) (?![events percent]) subjects?"),
    Rule("filler", "n equals"),
)


def _limit(name: str) -> str:
    return (
        f"(?P<{name}> dash? [less more]? [integer decimal undefined] plus? percent? unit? plus? )"
    )


def _limits(between: str) -> str:
    return f"{_limit('lower')} {between} {_limit('upper')}"


_SPREAD = "(?P<spread>[level range quartiles])"
_LEAD = f"{_SPREAD} (?: open level close )? (?: in the? [hazard_ratio difference] )?"
_PAIR = _limits("(?: dash{1,2}? | [to comma semicolon] )")
_LOOSE_PAIR = _limits("(?: dash{1,2}? | [to comma semicolon and] | (?=decimal) )")
_SPAN = _limits("[dash to]")
_INTERVALS = tuple(
    Rule("interval", pattern)
    for pattern in (
        f"{_LEAD} [comma colon equals of]{{0,2}} open {_PAIR} close",
        f"{_LEAD} [comma colon semicolon equals of is from in]{{0,2}} open?? {_LOOSE_PAIR}",
        f"(?<=open) {_PAIR} [comma semicolon]? {_SPREAD} (?=close)",
        f"(?<=open) {_PAIR} (?= [close semicolon p_value] | comma [p_value size hazard_ratio n]"
        "| comma decimal close )",
        f"(?<=decimal [comma semicolon]) {_SPAN} (?= [close comma semicolon p_value] | $ )",
        f"(?<=[percent unit] [comma semicolon]) {_SPAN} (?= close | [comma semicolon] p_value )",
        f"(?<=interval [and versus]) {_SPAN} (?=[close comma semicolon])",
    )
)

_TIMES = (
    Rule("at", "(?<=restricted_mean) to"),
    Rule(
        "time",
        f"[at by] the? (?P<times> (?: integer dash? unit? {_AND} ){{1,8}} integer dash? unit"
        f"  | equals? {NUMBER} dash? unit ) (?! median follow_up )",
    ),
    Rule("time", f"[at by] (?P<times> unit dash? integer (?:{_AND} integer){{0,8}} ) (?!percent)"),
    Rule(
        "time",
        f"(?P<times> (?: integer dash unit? {_AND}? ){{0,8}} {NUMBER} dash unit )"
        "(?<! dash integer dash unit )",
    ),
    Rule(
        "time",
        f"(?<![is equals versus]) (?P<times> (?: integer dash? {_AND} ){{1,8}}"
        "  (?: time | integer unit (?= filler? [endpoint survival failure rate] ) ) )",
        _rises,
    ),
    Rule(
        "time",
        f"(?P<times> {NUMBER} unit | unit dash? integer )"
        "(?= filler? [endpoint survival failure rate restricted_mean] )",
    ),
    Rule("time", f"at (?P<times>{NUMBER}) (?= [is comma close semicolon colon equals] | $ )"),
)

_SHARE = f"open (?P<%s>{NUMBER}) percent close"
_FIGURES = (
    Rule("word", f"(?<![is equals]) [less more] equals? {NUMBER} percent? unit?"),
    Rule(
        "tally",
        "(?P<value>integer) filler? subjects?"
        f"(?= [of slash] the? filler? integer | open {NUMBER} percent close )"
        f"(?: {_SHARE % 'share'} )?"
        "(?: [of slash] the? filler? (?P<total>integer) filler? subjects? )?"
        f"(?: {_SHARE % 'late_share'} )?",
    ),
    Rule("count", "(?P<value>integer) filler? subjects"),
    Rule("word", "integer (?: dash integer )? dash? (?=[word other numbered dose])"),
    # An interval whose upper limit is in words.
    Rule("span", f"level [comma colon equals]? (?P<lower>{NUMBER}) percent? unit? (?=[to dash])"),
    Rule("span", f"(?P<lower>{NUMBER}) percent? dash (?P<upper>{NUMBER}) percent? unit?"),
    Rule(
        "figure",
        "(?P<sign> (?<=[is comma colon equals open of difference and versus]) dash )?"
        "(?P<bound>[less more])?"
        "(?P<value>[integer decimal undefined]) (?P<percent>percent)? (?P<unit>unit)?"
        f"(?: plusminus (?P<spread>{NUMBER}) (?P<late_percent>percent)? (?P<late_unit>unit)? )?",
    ),
)

_WORD = "[word n p curve dose numbered qualifier pointer spelt part free specific resampled]"
_NAME = f"{_WORD} (?: [plus slash dash of]? {_WORD} ){{0,7}}"
_SIZE = "(?: open size close | comma size )"
_WHO = "(?: count | subjects )? (?: (?: enrolled to? )? given | enrolled to? | (?<=subjects) in )?"
_GROUP = (
    f"(?: {_WORD} | [other filler plus slash dash] ){{0,5}} {_WORD} [other filler]{{0,2}} group"
)
_ARM = (
    f"the? {_WHO} the? (?: group {_NAME} | {_NAME} group | {_GROUP} | {_NAME} ) subjects? {_SIZE}?"
)
_JOIN = "(?: comma? [and versus or] ) [in given]?"
_MORE_ARMS = f"(?: (?: comma {_ARM} ){{0,4}} {_JOIN} {_ARM} (?: versus {_ARM} ){{0,3}} )?"
_ALLOTTED = "(?: (?<=[allocation count figure]) to | enrolled to?) given? | given | (?<=allocation)"
_LABELS = (
    Rule("labels", f"(?: (?P<in>in) | {_ALLOTTED} ) (?P<arms> {_ARM} {_MORE_ARMS} )"),
    Rule(
        "labels",
        f"(?P<arms> (?= the? (?: {_NAME} (?: group | {_SIZE} ) | group {_WORD} ) )"
        f"{_ARM} {_MORE_ARMS} )",
    ),
    Rule("names", f"(?P<arms> {_NAME} (?: versus {_NAME} ){{0,3}} )"),
    Rule(
        "word",  # As in "after 6 cycles of 3 weeks was".
        "(?: (?<=[names labels]) | (?<=[names labels] [of in]) ) (?P<plain>figure)"
        "(?= [is or names dash change] )",
        lambda phrase: phrase.parts["plain"][0].parts["value"][0].kind == "integer",
    ),
    Rule(
        "tally",
        "(?P<plain>[figure count])"
        "(?= labels? is{0,2} filler{0,2} [endpoint survival]? [events censored at_risk] )",
        _is_whole,
    ),
)

RULES = (*_NAMES, *_MEASURES, *_LEVELS, *_P_VALUES, *_INTERVALS, *_TIMES, *_FIGURES, *_LABELS)
