from sks_spec import Candidate, Election, score, sks


def first_by_name(election):
    return min(sks(election).winners)


def most_firsts(election):
    firsts = {c: election.weight_at(c, 1) for c in election.candidates}
    return {c for c in firsts if firsts[c] == max(firsts.values())} if election.voters > 0 else set()


def winner_has_a_first_place(rule, election: Election, c: Candidate) -> bool:
    """Every winner is first on some ballot."""
    return c not in rule(election) or score(election, c, 1) > 0
