"""The dialect of R: the packages survival, survRM2, cmprsk, KMsurv and gtsummary."""

import re
from dataclasses import replace
from fractions import Fraction

from kmcheck.model.claims import Stated
from kmcheck.reading.printed.dialects.dialect import VALUE, Dialect, first_group

_CALL = re.compile(r"(?:Call: ?)?((?:survfit|survdiff|coxph)\(formula.*)|Call:")
_SUMMARY = re.compile(r">? ?summary\(.*")
# A name alone, a call or an assignment. "> median" and "> 65 years" are labels of subgroups.
_COMMAND = (
    r"> ?(?:[A-Za-z][\w.:$]*(?:\(| ?<-| %>%| \|>| =|\[).*|(?!median|mean)[a-z][\w.$]*(?: #.*)?)"
)
_ARGUMENT = r"([0-9]{0,6}\.?[0-9]{1,9})L?\b"
# survRM2's "The truncation time: tau = 24 was specified.", and the like.
_STATED_TAU = re.compile(
    rf"(?i)(?:(?:horizon|the truncation time)\b.*)?\b(?:tau ?=|τ ?=|default tau) ?{_ARGUMENT}"
    r"(?: was specified| is used)?\.?"
)
_TEST = rf" = {VALUE} on {VALUE} df, p = {VALUE}"


def _opens(line: str, known: Stated) -> Stated | None:
    """Read a stated horizon, a command, or the call that R repeats above its output."""
    if tau := _STATED_TAU.fullmatch(line):
        return replace(known, horizon=tau[1])
    horizon = first_group(rf"\b(?:rmean|tau) ?= ?{_ARGUMENT}", line)
    if _SUMMARY.fullmatch(line):
        asks_for_times = re.search(r"\btimes? *=|, *(c|seq)\(|[0-9]:", line)
        scale = first_group(r"\b(scale *=[^,)]*)", line)  # Its times are not those of the fit.
        return Stated("R", scale, rows="landmarks" if asks_for_times else None, horizon=horizon)
    if horizon and re.fullmatch(_COMMAND, line):
        return Stated("R", horizon=horizon)
    call = _CALL.fullmatch(line)
    if not call:
        return None
    stated = _stated_by_call(call[1].replace(" ", "")) if call[1] else Stated("R")
    scale = known.printout or ""
    follows_its_command = known.program == "R" and (not scale or scale.startswith("scale"))
    if not follows_its_command:
        return stated
    printout = stated.printout and stated.printout + scale
    return replace(stated, rows=known.rows, horizon=known.horizon, printout=printout)


def _stated_by_call(call: str) -> Stated:
    """Read a call of survfit, survdiff or coxph, from which the spaces have been taken."""
    robust = first_group(r"robust=([TF])", call)
    is_clustered = re.search(r"[,(](id|cluster)=|cluster\(", call)
    level = first_group(rf"conf\.int={_ARGUMENT}", call)
    ci = first_group(r"conf\.type=(?:c\()?[\"'](log-log|logit|log|plain|arcsin)", call)
    response = _arguments(call.partition("Surv(")[2], ",")
    stated = Stated(
        program="R",
        printout=call,
        ci=ci and ci.replace("arcsin", "arcsine"),
        level=Fraction(level) if level and 0 < Fraction(level) < 1 else None,
        late_entry=len(response) > 2 if "Surv(" in call else None,
        weighted="weights=" in call,
        robust=robust == "T" if robust else True if is_clustered else None,
        from_hazard=bool(re.search(r"stype=2|[,(]type=[\"']f", call)),
        model="~" not in call and "Surv(" not in call,  # As in survfit(formula = fit).
        prediction="newdata=" in call,
        subset=_subset(call),
    )
    if call.startswith("survfit"):
        return stated
    terms = _arguments(_arguments(call.partition("~")[2], ",")[0], "+")
    strata = tuple(
        name
        for term in terms
        if term.startswith("strata(")
        for name in _arguments(term.removeprefix("strata("), ",")
    )
    stated = replace(stated, stratified=bool(strata), strata=strata)
    return _with_test(stated, call) if call.startswith("survdiff") else _with_model(stated, terms)


def _subset(call: str) -> str | None:
    """Return the rows that a call is restricted to: subset=sex=="F" gives sex=F."""
    condition = _arguments(call.partition(",subset=")[2], ",")[0]
    return re.sub("[\"']", "", condition).replace("==", "=") or None


def _with_test(stated: Stated, call: str) -> Stated:
    if rho := Fraction(first_group(rf"rho={_ARGUMENT}", call) or 0):
        return replace(stated, test="fleming-harrington", rho=rho, gamma=Fraction(0))
    return replace(stated, test="log-rank")


def _with_model(stated: Stated, terms: list[str]) -> Stated:
    ties = first_group(r"(?:ties|method)=[\"'](efron|breslow|exact)", stated.printout or "")
    fitted = [term for term in terms if not term.startswith(("strata(", "cluster("))]
    is_adjusted = sum(len(_arguments(term, "*:")) for term in fitted) > 1
    # An interaction is known by its own rows, and `arm*sex` also has each variable alone.
    named = (name for term in fitted for name in _arguments(term, "*"))
    covariates = tuple(dict.fromkeys(name for name in named if ":" not in name))
    return replace(
        stated,
        model=True,
        ties="discrete" if ties == "exact" else ties or "efron",
        limits="wald",
        cluster=first_group(r"[,(+~](?:cluster[=(]|id=)([\w.]+)", stated.printout or ""),
        adjusted=is_adjusted,
        covariates=covariates if is_adjusted else (),
    )


def _arguments(text: str, separators: str) -> list[str]:
    """Part a text at the separators outside brackets, as far as the bracket that closes it."""
    pieces, depth = [""], 0
    for character in text:
        depth += (character in "([") - (character in ")]")
        if depth < 0:
            break
        if character in separators and not depth:
            pieces.append("")
        else:
            pieces[-1] += character
    return pieces


def _recognises(headings: set[str], known: Stated) -> Stated:
    if "nsubs" in headings:  # KMsurv prints no call, so the last one is another's.
        return Stated("R")
    if "records" in headings:  # print() adds it where subjects may have several rows.
        known = replace(known, late_entry=known.late_entry is not False)
    if {"exp(coef)", "Pr(>|z|)"} <= headings:
        known = replace(known, program="R", model=True)
    if "Characteristic" in headings and any(text.startswith("Time ") for text in headings):
        return replace(known, program="R", either_way=True)  # gtsummary's tbl_survfit.
    return replace(known, program="R") if "n.risk" in headings else known


R = Dialect(
    opens=_opens,
    command=_COMMAND,
    group_headings={
        # "arm=A" and "sex=1, ph.ecog=0", but not "p=0.2" or the row "arm=A 12 7".
        r"(?![NnPp] ?=|HR=|.*(?: [0-9.NA]+){2})"
        r"[\w.$()]{1,60}=[^=]{1,60}?(?:, [^=,]{1,60}=[^=,]{1,60})*": r"\g<0>",
        # The parts of quantile(), and of cmprsk's timepoints().
        r"\$quantile": "Quantile",
        r"\$(lower|upper)": r"Quantile \1",
        r"\$est": "Cumulative incidence by cause",
        r"\$var": "Variance of cumulative incidence by cause",
    },
    result_lines={
        rf"Chisq = {VALUE} on {VALUE} degrees of freedom, p = {VALUE}": ("chi2", "df", "p"),
        rf"Likelihood ratio test{_TEST}": ("likelihood ratio chi2", "df", "p"),
        rf"Wald test{_TEST}": ("Wald chi2", "df", "p"),
        rf"Score \(logrank\) test{_TEST}": ("score test chi2", "df", "p"),
        rf"Robust = {VALUE} p = {VALUE}": ("robust score", "robust score"),
        rf"\bn = {VALUE}, number of events = {VALUE}": ("subjects", "events"),
        rf"\bn = {VALUE}, [0-9]+ observations? deleted due to missingness": ("subjects",),
        rf"Concordance = {VALUE} \(se = {VALUE} \)": ("Harrell's C", "SE of Harrell's C"),
    },
    remarks=(
        r"\(?[0-9]+ observations? deleted due to missingness ?\)?",
        r"Signif\. codes:.*|0 .\*\*\*. 0\.001 .*",
        r"\* ?restricted mean with upper limit.*",
    ),
    horizon_below=r"\* ?restricted mean with upper limit = ([0-9]+\.?[0-9]*)",
    spellings={
        r"exp\(-coef\)": "inverse hazard ratio",
        r"robust se": "SE of coefficient",
        r"std\.chaz": "SE of cumulative hazard",
        r"se\.(surv|pdf|hazard)": r"SE of \1",
        r"Pr?\((?!\(s0\)|>)([^()\s]+)\)": r"Cumulative incidence of \1",
        r"\[[0-9]+,\]": "All",  # The only row of a matrix.
        r"RMST \((.+)\) ?- ?\((.+)\)": r"Difference in RMST, \1 vs \2",
        r"RMST \((.+)\) ?/ ?\((.+)\)": r"Ratio of RMST, \1 vs \2",
    },
    recognises=_recognises,
)
