"""What release 0.1.0 offered must stay. More may be added.

released_surface.txt holds a fact about that release on each line. Lines are only ever added to it.
"""

import inspect
import tomllib
from importlib import import_module
from importlib.metadata import EntryPoint
from pathlib import Path

import pytest
import typer

import morph
from morph.cli.commands import build_app

RELEASED = Path(__file__).with_name("released_surface.txt")
DOCUMENTED = ["morph.prolog.engine:PrologEngine", "morph.rules.learning:learn_rule_set"]
# A new fact with this word breaks old callers, unless what it is about is new too.
REQUIRES = " requires "


def commands():
    for name, command in typer.main.get_command(build_app()).commands.items():
        subject = f"morph {name}"
        yield subject
        arguments = [p for p in command.params if p.param_type_name == "argument"]
        for parameter in command.params:
            if parameter in arguments:
                names = [f"argument {arguments.index(parameter) + 1}"]
            else:
                names = parameter.opts + parameter.secondary_opts
            for shown in names:
                kind = "flag" if getattr(parameter, "is_flag", False) else "value"
                yield f"{subject} {shown}: {kind}"
                if parameter.multiple or parameter.nargs == -1:
                    yield f"{subject} {shown}: many"
                for choice in getattr(parameter.type, "choices", ()):
                    yield f"{subject} {shown}: may be {choice}"
            if parameter.required:
                yield subject + REQUIRES + names[0]


def arguments_of(subject, function):
    yield subject
    parameters = [p for p in inspect.signature(function).parameters.values() if p.name != "self"]
    for place, parameter in enumerate(parameters, 1):
        if parameter.kind in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD):
            continue
        if parameter.kind != parameter.KEYWORD_ONLY:
            yield f"{subject} argument {place}: {parameter.name}"
        if parameter.kind != parameter.POSITIONAL_ONLY:
            yield f"{subject} keyword: {parameter.name}"
        if parameter.default is parameter.empty:
            yield subject + REQUIRES + parameter.name


def python_names():
    named = {f"morph.{name}": getattr(morph, name) for name in morph.__all__}
    for path in DOCUMENTED:
        module, name = path.split(":")
        named[f"{module}.{name}"] = getattr(import_module(module), name)
    named["an index term"] = type(morph.load().index_terms("куќи")[0])
    for subject, value in named.items():
        if not inspect.isclass(value):
            yield from arguments_of(subject, value) if callable(value) else [subject]
        elif issubclass(value, tuple):  # people unpack these, so even a new field is a break
            yield f"{subject} unpacks as {', '.join(value._fields)}"
        elif issubclass(value, Exception):
            yield f"{subject} is an exception"
        else:
            if value is not morph.Morph:  # which only morph.load makes
                yield from arguments_of(subject, value)
            for name, method in inspect.getmembers(value, callable):
                if not name.startswith("_"):
                    yield from arguments_of(f"{subject}.{name}", method)


def fields(schema, components, prefix=""):
    """Each field of a JSON schema, with the path to it and whether it is required."""
    if "$ref" in schema:
        schema = components[schema["$ref"].rpartition("/")[2]]
    for inner in [*schema.get("anyOf", ()), *filter(None, [schema.get("items")])]:
        yield from fields(inner, components, prefix)
    for name, inner in schema.get("properties", {}).items():
        yield prefix + name, name in schema.get("required", ())
        yield from fields(inner, components, f"{prefix}{name}.")


def routes():
    from morph.pipeline.parts import load_parts
    from morph.server.app import build_app
    from morph.server.guard import Hosts

    api = build_app(load_parts(), Hosts("127.0.0.1", ())).openapi()

    def fields_of(message):
        schema = message.get("content", {}).get("application/json", {}).get("schema", {})
        return fields(schema, api["components"]["schemas"])

    for path, methods in api["paths"].items():
        for method, route in methods.items():
            subject = f"{method.upper()} {path}"
            yield subject
            for name, required in fields_of(route.get("requestBody", {})):
                yield f"{subject} takes {name}"
                if required:
                    yield subject + REQUIRES + name
            for name, _ in fields_of(route["responses"]["200"]):
                yield f"{subject} gives {name}"


def installation():
    import spacy

    text = (Path(morph.__file__).parent.parent / "pyproject.toml").read_text("utf-8")
    project = tomllib.loads(text)["project"]
    yield from (f"extra {name}" for name in project["optional-dependencies"])
    for name, target in project["scripts"].items():
        assert callable(EntryPoint(name, target, "").load())
        yield f"script {name}"
    for name, target in project["entry-points"]["spacy_factories"].items():
        EntryPoint(name, target, "").load()
        factory = spacy.Language.get_factory_meta(name)
        yield from (f"spaCy {name} takes {key}" for key in factory.default_config)
        yield from (f"spaCy {name} assigns {attribute}" for attribute in factory.assigns)


def surface():
    return [*commands(), *python_names(), *routes(), *installation()]


def breaks(released, current):
    gone = [fact for fact in released if fact not in current and REQUIRES not in fact]
    demands = [fact for fact in current if REQUIRES in fact and fact not in released]
    return gone + [fact for fact in demands if fact.partition(REQUIRES)[0] in released]


def test_nothing_released_has_gone():
    assert breaks(RELEASED.read_text("utf-8").splitlines(), surface()) == []


@pytest.mark.parametrize(
    ("today", "allowed"),
    [
        (lambda word, msd=None, *, more=1: 0, True),
        (lambda word="", msd=None: 0, True),
        (lambda word: 0, False),
        (lambda form, msd=None: 0, False),
        (lambda word, msd: 0, False),
        (lambda word, more=1, msd=None: 0, False),
        (lambda word, *, msd=None: 0, False),
    ],
)
def test_an_addition_is_told_from_a_break(today, allowed):
    released = list(arguments_of("f", lambda word, msd=None: 0))
    assert (breaks(released, list(arguments_of("f", today))) == []) == allowed


def test_the_prolog_engine_as_it_was_documented():
    from morph.prolog.engine import PrologEngine
    from morph.rules.learning import learn_rule_set

    pairs = [("слатка", "сладок"), ("нова", "нов"), ("стара", "стар")]
    analysis = learn_rule_set((form, lemma, "Afpfs-n") for form, lemma in pairs)
    synthesis = learn_rule_set((lemma, form, "Afpfs-n") for form, lemma in pairs)
    engine = PrologEngine(analysis, synthesis)
    assert engine.run("analysis", [("Afpfs-n", "слатка"), ("Q", "не")]) == ["сладок", None]
    assert engine.run("synthesis", [("Afpfs-n", "нов")]) == ["нова"]
