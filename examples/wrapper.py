from runoff import instant_runoff


def rule(election):
    return instant_runoff([list(ballot) for ballot in election.ballots])
