import json
import re
import subprocess
from dataclasses import replace
from random import Random

import pytest

from sks_search import load_rule, prove
from sks_search.coq import kernel
from sks_search.coq.modules import modules_of
from sks_search.coq.sources import library
from sks_search.coq.terms import ballots_term, rule_term
from sks_search.rules import built_in_rules
from sks_search.statements.samples import samples
from sks_search.verdicts.question import ask
from sks_spec import Election, StageRule
from sks_spec.axioms import COMPARISONS, ENCODED, Moves
from sks_spec.election import letters

pytestmark = [pytest.mark.verify, pytest.mark.skipif(not kernel.is_installed(), reason=kernel.MISSING)]

UNSEEN = """name = '*) " mine'
qualify = "5 * score > 3 * n or stage == m"
prefer = ["score == n", "score"]
on_tie = "next-stage"
"""
ODD = StageRule("not (1 < score != n - 1) or false", ("sum_pos - 2 * stage <= m and true", "-score"), "next-stage", 1)


@pytest.fixture(scope="module")
def coqc(tmp_path_factory):
    """Compile a text against the library."""
    folder = tmp_path_factory.mktemp("coq")

    def run(text, name="Trial"):
        (folder / f"{name}.v").write_text(text)
        return subprocess.run(["coqc", "-Q", ".", "SkS", f"{name}.v"], cwd=folder, capture_output=True, text=True)

    for name in ("Definitions", "Ballots", "Order", "Rows", "Claims", "Arithmetic", "Files", "Computing"):
        assert run(library()[name], name).returncode == 0
    return run


@pytest.mark.parametrize(
    ("arguments", "theorem"),
    [
        ("monotonicity --rule mine.toml", "custom_monotonicity : satisfies (winners custom_rule) monotonicity"),
        ("citizens-sovereignty --rule two-thirds", "two_thirds_citizens_sovereignty : satisfies"),
        ("citizens-sovereignty --rule veto", "veto_citizens_sovereignty_minimal_3_1 : minimal_violation"),
        ("monotonicity --rule keep-score-ties", "keep_score_ties_monotonicity_witness_5_4"),
        ("same-winners --rule mine.toml --against bucklin", "~ satisfies (winners custom_rule) (same_winners bucklin)"),
    ],
)
def test_plain_coqc_accepts_the_file_with_no_assumptions(sks, tmp_path, arguments, theorem):
    (tmp_path / "mine.toml").write_text(UNSEEN)
    assert sks("prove", *arguments.split(), "--coq", "proof.v", cwd=tmp_path, env={"PATH": ""}).returncode in (0, 1)
    text = (tmp_path / "proof.v").read_text()
    assert theorem in text
    assert (text.splitlines()[-1].startswith("Print Assumptions"), "Admitted" in text) == (True, False)
    done = subprocess.run(["coqc", "proof.v"], cwd=tmp_path, capture_output=True, text=True)
    assert (done.returncode, set(done.stdout.splitlines()), done.stderr) == (0, {kernel.CLOSED}, "")


def module(result, **changes):
    proof = replace(result.proof, **changes)
    return list(modules_of(result.question, proof, getattr(result, "frontier", ())).values())[-1]


def test_the_kernel_rejects_a_corrupted_invariant_and_a_false_claim(coqc, workers):
    result = prove("majority", jobs=workers)
    true, invariant = module(result), result.proof.invariant
    assert coqc(true).returncode == 0
    assert coqc(module(result, invariant=f"(and {invariant} (< election_c_score n))")).returncode == 1
    assert coqc(module(result, invariant="(not election_behind)")).returncode == 1
    assert coqc(true.replace("satisfies sks majority", "satisfies sks condorcet")).returncode == 1
    veto = f"Definition veto : rule_file := {rule_term(load_rule('veto').form)}.\n(** Spacer"
    assert coqc(true.replace("(** Spacer", veto).replace("sks_rule", "veto").partition("Theorem")[0]).returncode == 1


def test_the_kernel_rejects_a_false_witness_and_a_false_minimum(coqc, workers):
    true = module(prove("iia", jobs=workers))
    assert coqc(true).returncode == 0
    assert coqc(re.sub(r"let V := .* in", "let V := [[0; 1; 2]; [0; 1; 2]]%nat in", true)).returncode == 1
    assert coqc(true.replace("holds_up_to sks iia 3 1", "holds_up_to sks iia 3 2")).returncode == 1


def test_an_invariant_may_use_all_that_spacer_can_write(coqc, workers):
    result = prove("majority", jobs=workers)
    more = (
        "(= (mod (+ (* 2 stage) 1) 2) 1) (=> election_behind (not election_ahead)) "
        "(= (>= stage 0) (not election_closed)) "
        "(<= (ite (> stage 0) 1 0) stage) (ite election_ahead (not (= stage 0)) true)"
    )
    assert coqc(module(result, invariant=f"(and {result.proof.invariant} {more})")).stdout == kernel.CLOSED + "\n"


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("Lemma gap : False. Admitted.\nPrint Assumptions gap.\n", "it assumes gap"),
        ("Axiom unused : False.\n", "Trial.unused is assumed"),
        ("Unset Guard Checking.\nFixpoint loop (n : nat) : False := loop n.\n", "Trial.loop is assumed"),
        ("Lemma fine : True. easy. Qed.\nLemma wrong : False.\neasy. Qed.\n", "coqc rejects wrong"),
    ],
)
def test_the_check_itself_names_what_is_assumed_or_false(text, reason):
    assert reason in kernel.objections({"Trial": text}, 60, 1, print, recheck=True)["Trial"].reason


def test_a_time_out_is_undecided():
    assert kernel.objections({"Trial": ""}, 0.001, 1, print)["Trial"].undecided


def computed(coqc, definitions, terms):
    done = coqc(
        f"From SkS Require Export Computing.\n{definitions}\n" + "".join(f"Eval vm_compute in {t}.\n" for t in terms)
    )
    assert done.returncode == 0, done.stderr
    values = re.findall(r"= (.*?)\n\s+: ", done.stdout, re.S)
    return [json.loads(value.replace(";", ",").replace("%nat", "")) for value in values]


def procedure(rule):
    return rule.name if rule.name in ("sks", "bucklin") else f"(winners {rule_term(rule.form)})"


def listed(elections):
    return f"[{'; '.join(f'(seq 0 {len(e.candidates)}, {ballots_term(e)})' for e in elections)}]"


def test_coqs_winners_are_the_specs_on_random_elections(coqc):
    elections = [e for m in range(1, 8) for e in samples(letters(m), 24)]
    rules = [rule for rule in built_in_rules().values() if rule.form] + [load_rule(ODD)]
    terms = [f"map (fun '(C, V) => {procedure(rule)} C V) sample" for rule in rules]
    theirs = computed(coqc, f"Definition sample := {listed(elections)}.", terms)
    assert theirs == [[sorted(map(e.candidates.index, rule(e))) for e in elections] for rule in rules]


def test_coqs_axioms_flag_the_elections_that_the_specs_do(coqc):
    """No rule file violates the other three."""
    names = [name for name in (*ENCODED, *COMPARISONS) if name not in ("anonymity", "neutrality", "nondictatorship")]
    chance, rules = Random(0), list(map(load_rule, ("sks", "veto", ODD)))
    drawn = ((m, chance.randint(1, n)) for m, n in ((2, 5), (3, 4), (3, 4), (4, 2)) for _ in range(15))
    elections = [Election.of(*(chance.sample(letters(m), m) for _ in range(n))) for m, n in drawn]
    elections += [Election.of(*e.ballots * 2) for e in elections if e.voters == 1 or len(e.candidates) + e.voters < 6]
    definitions, terms, ours = f"Definition sample := {listed(elections)}.\n", [], {}
    for k, name in enumerate(names):
        axiom = name.replace("-", "_") + " bucklin" * (name in COMPARISONS)
        definitions += (
            f"Definition test{k} : {{t | forall f C V, Decides ({axiom} f C V) (t f C V)}}.\n"
            "Proof. eexists. intros f C V. unfold_axioms. exact _. Defined.\n"
        )
        moves = Moves(together="monotonicity" in name or name == "positive-responsiveness")
        for rule in rules:
            terms.append(f"map (fun '(C, V) => proj1_sig test{k} {procedure(rule)} C V) sample")
            spec = ask(name, rule, "bucklin" if name in COMPARISONS else None).axiom
            ours[name, rule.name] = [
                not any(spec.violation(rule, w) for w in spec.instances(e, moves)) for e in elections
            ]
    assert dict(zip(ours, computed(coqc, definitions, terms), strict=True)) == ours
    assert [name for name in names if {x for rule in rules for x in ours[name, rule.name]} != {True, False}] == []
