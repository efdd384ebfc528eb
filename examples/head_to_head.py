from sks_spec import sks
from sks_spec.pairwise import beats


def rule(election):
    tied = sks(election).winners
    return {c for c in tied if not any(beats(election, d, c) for d in tied)} or tied
