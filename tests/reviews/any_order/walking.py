"""A seeded walk: random steps by random people on one submittal, checked after each."""

from collections import Counter
from dataclasses import dataclass, fields, replace
from functools import partial

from django.db import transaction
from django.db.models import Model

from accounts.models import User
from formcheck.errors import RefusedError, WrongRoleError
from tests.cast import reading_the_sample_once
from tests.reviews.any_order import conduct, hard_cases, invariants
from tests.reviews.any_order.job_rows import every_table
from tests.reviews.any_order.job_world import Clock, World
from tests.reviews.any_order.moves import CHANGES, MOVES, Aim
from tests.reviews.any_order.next_steps import ONWARD, any_aim, likely_steps

ANYTHING = 0.15  # the share of steps that are any action on anything
MEANWHILE = 0.04  # and of those that are the administrator's or the worker's
WANTED = 40  # how much likelier an action is while the walk is looking for it


@dataclass(frozen=True)
class Step:
    action: str
    actor: User
    call: partial
    aim: Aim | None = None

    def __str__(self):
        given = [_shown(each) for each in self.call.args]
        given += [f"{name}={_shown(value)}" for name, value in self.call.keywords.items()]
        return f"{self.call.func.__name__}({', '.join(given)})"


def walk(seed, length, wanted=()):
    """With `wanted`, it heads for those actions or hard cases, and ends once each has succeeded.

    A failure lists the steps that led to it.
    """
    with transaction.atomic(), Clock().running() as clock, reading_the_sample_once():
        walker = Walker(World(seed, clock, wanted), wanted)
        try:
            while len(walker.log) < length and not walker.is_over:
                walker.take_a_step()
        except Exception as error:
            error.add_note("\n".join([f"Seed {seed}:", *walker.log]))
            raise
        transaction.set_rollback(True)
    return walker


class Walker:
    def __init__(self, world, wanted):
        self.world = world
        self.wanted = set(wanted)
        self.log = []
        self.done = Counter()
        self.tried_removals = set()
        self.turned_away = set()
        self.tables = every_table()

    @property
    def is_over(self):
        """Nothing can follow the discarding of a submittal's only draft."""
        found = self.wanted and self.wanted <= set(self.done)
        return found or self.world.rows.latest is None

    def take_a_step(self):
        world = self.world
        world.clock.advance(minutes=1, hours=world.any_of([0] * 12 + [9, 24, 50]))
        step = self._choose()
        if step is None:
            return
        role = world.role_of(step.actor) or "no role"
        self.log.append(f"{len(self.log) + 1:4} {world.today} {step.actor} ({role}): {step}")
        try:
            result = step.call(actor=step.actor)
        except RefusedError as error:
            self.log[-1] += f" REFUSED: {error}"
            # Nothing else needs checking again, once this holds.
            assert every_table() == self.tables, "a refusal changed something"
            conduct.check_refusal(world, step, error)
            if isinstance(error, WrongRoleError) and role in conduct.MAY_TAKE[step.action]:
                self.turned_away.add((step.actor, role))
        else:
            self.done[step.action] += 1
            self._check(step, result)
            self.tables = every_table()

    def _check(self, step, result):
        world = self.world
        if step.aim:
            conduct.check_actor(world, step)
        if case := hard_cases.hard_case_of(world, step):
            self.done[case] += 1
        if step.action == "withdraw_release" and not step.call.keywords["work_unchanged"]:
            world.changes.append((result.pour_id, result.suspended_at))
        before = world.rows
        world.read()
        conduct.check_outcome(world, step, result)
        invariants.check_what_reads_released(world)
        invariants.check_conditions_are_answered(world, before)
        invariants.check_unfinished_work_waits(world)
        invariants.check_forms_can_come_down(world, self.tried_removals)
        invariants.check_history()

    def _choose(self):
        world = self.world
        if world.chance(MEANWHILE):
            return self._change(world.any_of([*CHANGES, *["change_role"] * 3]))
        if world.chance(ANYTHING):
            return self._move(world.any_of(list(MOVES)), any_aim(world), anyone=0.5)
        wanted = self.wanted - set(self.done)
        likely = [
            (weight * (WANTED if action in wanted else 1), action, aim)
            for weight, action, aim in likely_steps(world)
            if not (wanted and action in CHANGES)  # which would undo a drift that it waits for
        ]
        likely += [(ONWARD * WANTED, *each) for each in hard_cases.steps_toward(world, wanted)]
        _, action, aim = world.random.choices(likely, [weight for weight, _, _ in likely])[0]
        return self._change(action) if action in CHANGES else self._move(action, aim, anyone=0.1)

    def _change(self, name):
        return Step(name, self.world.administrator, CHANGES[name](self.world))

    def _move(self, action, aim, *, anyone):
        world = self.world
        aim = _read_afresh(aim)
        people = world.holders_of(*conduct.MAY_TAKE[action])
        if conduct.is_a_stop(action, aim):
            people += conduct.signers(world, action, aim) * 2
        elif world.chance(0.85):
            barred = self.turned_away
            people = [
                each for each in people if (each, world.role_of(each)) not in barred
            ] or people
        actor = world.any_of(world.people if world.chance(anyone) else people)
        call = MOVES[action](world, aim)
        return call and Step(action, actor, call, aim)


def _read_afresh(aim):
    """As a request would, and so that the domain never writes on the walk's own copy of a row."""
    given = {each.name: getattr(aim, each.name) for each in fields(aim)}
    rows = {name: row for name, row in given.items() if isinstance(row, Model)}
    return replace(aim, **{name: type(row).objects.get(pk=row.pk) for name, row in rows.items()})


def _shown(value):
    """Without ids, so that a walk reads the same on any database."""
    if isinstance(value, list):
        return f"[{'; '.join(_shown(each) for each in value)}]"
    if isinstance(value, dict):
        return value["title"]
    if isinstance(value, Model):
        return f"{value}, {value.pour}" if hasattr(value, "pour") else str(value)
    return str(getattr(value, "text", getattr(value, "reason", value)))
