"""The answer to an attack, as text and JSON."""

from sks_search.attacks.answering import Answer
from sks_search.sizes import counted
from sks_spec.axioms.axiom import listed


def answer_text(answer: Answer) -> list[str]:
    return _verdict(answer) + [f"Note: {answer.note}."] * bool(answer.note)


def _verdict(answer: Answer) -> list[str]:
    instance, action = answer.instance, answer.action
    rank = "a winner" if instance.nonunique else "the unique winner"
    goal = f"{'made' if instance.problem.constructive else 'kept from being'} {rank} by {instance.problem.means}"
    goal += "" if instance.budget is None else f", within a budget of {instance.budget}"
    if answer.possible is None:
        return [f"Unknown whether {instance.candidate} can be {goal}: {answer.reason}."]
    if action is None:
        return [f"No: {instance.candidate} cannot be {goal}. The {answer.engine} engine has excluded every way."]
    if instance.problem.means == "manipulation":
        how = "Cast these ballots (weight: ballot):"
    elif action.deleted:
        how = f"Delete {listed(action.deleted)}; no fewer will do."
    else:
        how = f"Add {counted(action.cost, 'voter')}; no fewer will do:" if action.cost else "Nothing needs to be done."
    ballots = [f"  {vote.weight}: {' > '.join(vote.ranking)}" for vote in action.votes]
    return [f"Yes: {instance.candidate} can be {goal}.", how, *ballots, f"Winners then: {listed(answer.winners)}."]


def answer_json(answer: Answer) -> dict[str, object]:
    action: dict[str, object] | None = None
    if answer.action and answer.instance.problem.means == "deleting candidates":
        action = {"delete": list(answer.action.deleted)}
    elif answer.action:
        votes = answer.action.votes
        action = {"ballots": [list(vote.ranking) for vote in votes], "weights": [vote.weight for vote in votes]}
    keys = {"possible": answer.possible, "action": action, "winners": list(answer.winners), "engine": answer.engine}
    return {**keys, **{key: text for key, text in (("reason", answer.reason), ("note", answer.note)) if text}}
