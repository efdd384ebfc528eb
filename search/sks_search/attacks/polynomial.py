"""Polynomial algorithms for SkS and Bucklin. docs/attacks.md says why they are right."""

from bisect import bisect_left
from collections import Counter
from itertools import accumulate

from sks_search.rules import Rule, load_rule
from sks_spec import Candidate, Election, Ranking, StageRule, Vote, score, sum_pos
from sks_spec.attacks import Action, Instance

Lead = tuple[int, ...]


def is_sks_or_bucklin(rule: Rule) -> bool:
    """By what it says, not by its name. Both are pairwise orders in which a better row never hurts."""
    meanings = [(f.condition, f.criteria, f.on_tie, f.kept) for f in (rule.form, *_forms()) if f]
    return rule.form is not None and meanings[0] in meanings[1:]


def _forms() -> list[StageRule | None]:
    return [load_rule(name).form for name in ("sks", "bucklin")]


def destructive_manipulation(rule: Rule, instance: Instance) -> Action | None:
    """For some rival, all manipulators put it first and the candidate last."""
    c, rivals = instance.candidate, instance.rivals
    rankings = ((d, *(x for x in rivals if x != d), c) for d in rivals)
    actions = (Action(tuple(Vote(ranking, weight) for weight in instance.weights)) for ranking in rankings)
    return next((action for action in actions if instance.is_solved_by(rule, action)), None)


def single_manipulation(rule: Rule, instance: Instance) -> Action | None:
    """Put the candidate first, and the rivals in the order of the earliest place at which each is harmless."""
    c, rivals, (weight,) = instance.candidate, instance.rivals, instance.weights

    def harmless(d: Candidate, index: int) -> bool:
        others = [x for x in rivals if x != d]
        ballot = Vote((c, *others[:index], d, *others[index:]), weight)
        return instance.is_goal(
            rule.procedure(Action((ballot,)).applied_to(instance.election), frozenset((c, d))).winners
        )

    order = sorted(rivals, key=lambda d: bisect_left(range(len(rivals)), True, key=lambda index: harmless(d, index)))
    action = Action((Vote((c, *order), weight),))
    return action if instance.is_solved_by(rule, action) else None


def destructive_adding(rule: Rule, instance: Instance) -> Action | None:
    """The fewest voters: the best over each rival, and each stage by which it could have a majority."""
    if instance.is_solved_by(rule, Action()):
        return Action()
    stops = rule.form is not None and rule.form.on_tie == "stop"
    best = None
    for d in instance.rivals:
        for stage in range(1, len(instance.election.candidates) + 1):
            best = _overtake(instance, d, stage, best.cost - 1 if best else instance.limit, stops) or best
    return best


def _overtake(instance: Instance, d: Candidate, stage: int, most: int, stops: bool) -> Action | None:
    """Leave c without a majority before `stage`, give d one in it, and make d's lead from there on enough."""
    election, c = instance.election, instance.candidate

    def lead(part: Election) -> Lead:
        scores = [score(part, d, j) - score(part, c, j) for j in range(stage, len(part.candidates) + 1)]
        return (scores[0],) if stops else (scores[0], sum_pos(part, c, stage) - sum_pos(part, d, stage), *scores[1:])

    classes: dict[tuple[bool, bool], list[tuple[Lead, Ranking]]] = {
        (False, True): [],
        (True, True): [],
        (False, False): [],
    }
    for vote in instance.pool:  # the fourth class, c early and d late, only hurts
        members = classes.get((vote.position(c) < stage, vote.position(d) <= stage), [])
        members += [(lead(election.with_votes([Vote(vote.ranking)])), vote.ranking)] * min(vote.weight, most)
    ranked = [sorted(members, reverse=True) for members in classes.values()]
    start = lead(election)
    level = (0,) * len(start)
    sums = [list(accumulate((gain for gain, _ in members), _plus, initial=level)) for members in ranked]
    early, backers = score(election, c, stage - 1), score(election, d, stage)
    for added in range(1, most + 1):
        n = election.voters + added
        for both in range(min(added, len(ranked[1]), n // 2 - early) + 1):  # c stays short of a majority
            fewest = max(0, n // 2 + 1 - backers - both, added - both - len(ranked[2]))  # d gets one
            for only_d in range(fewest, min(added - both, len(ranked[0])) + 1):
                counts = only_d, both, added - both - only_d
                final = _plus(start, *(running[count] for running, count in zip(sums, counts, strict=True)))
                if final > level or (final == level and not instance.nonunique):
                    chosen = Counter(r for members, k in zip(ranked, counts, strict=True) for _, r in members[:k])
                    return Action(tuple(Vote(ranking, count) for ranking, count in sorted(chosen.items())))
    return None


def _plus(*leads: Lead) -> Lead:
    return tuple(map(sum, zip(*leads, strict=True)))
