"""Tell whether the command's files and flags ask for one audit, a screening or a study run."""

from typing import Literal

from kmcheck.audit.job import AuditRequest
from kmcheck.audit.sources import holds_documents
from kmcheck.model.errors import KmcheckError


def kind_of_audit(
    request: AuditRequest, *, has_plan: bool, screen: bool, has_timeout: bool
) -> Literal["single", "screening", "study"]:
    """A folder of documents is screened or, with data, audited as the outputs of a study."""
    has_folder = any(map(holds_documents, request.files))
    if has_plan or (has_folder and request.data and not screen):
        return "study"
    if screen or has_folder:
        return "screening"
    if has_timeout:
        raise KmcheckError("--timeout is for a folder of papers or outputs")
    return "single"
