"""Finding a member, a step or a remark in a result."""

from tests.calcs.engine.figures import checked, example


def run(name, changes=None, **options):
    return checked(example(name, changes), **options)


def summary_of(result, name="M"):
    return next(member for member in result.members if member.name == name)


def opening_of(result, name=None):
    """By symbol, the figures at the top of a member's page, or of the design's."""
    return {
        step.symbol: step.value for step in (summary_of(result, name) if name else result).steps
    }


def steps_of(result, key):
    """By symbol, the figures that a check or value works through."""
    found = next(each for each in (*result.checks, *result.values) if each.key == key)
    return {step.symbol: step.value for step in found.steps}


def says(result, phrase):
    """Whether one of the result's remarks holds every part of a phrase, parted by `...`."""
    remarks = (
        *(f"assumes {text}" for text in result.assumptions),
        *(f"leaves {text}" for text in result.not_checked),
        *(f"binds {each.text}" for each in result.conditions),
        *(f"asks {each.field}: {each.text}" for each in result.questions),
        *(f"warns {each.key}: {each.message}" for each in result.warnings),
        *(f"cites {each.label}" for each in result.references),
        *(f"gives {each.key}: {each.label}" for each in result.values),
        *(f"check {each.key} {each.status}: {each.message}" for each in result.checks),
    )
    return any(all(part in remark for part in phrase.split("...")) for remark in remarks)
