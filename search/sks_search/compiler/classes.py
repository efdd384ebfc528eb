"""Making objects, and reading and assigning their attributes."""

import inspect
from collections.abc import Callable
from dataclasses import MISSING, dataclass, fields, is_dataclass
from types import FunctionType, MemberDescriptorType

from sks_search.compiler.containers import imported, is_plain_named_tuple
from sks_search.compiler.functions import Native, Partial, unbound
from sks_search.compiler.objects import Instance, is_generated, is_object, require_plain_class
from sks_search.compiler.refusals import Again, Untranslatable
from sks_search.compiler.state import Cell, State
from sks_search.compiler.values import Record, Value
from sks_spec import Election


@dataclass(frozen=True, eq=False)
class Inherited:
    """What `super()` gives, in a method of the class `kind`."""

    kind: type
    instance: Value


def new_object(s: State, kind: Value, arguments: tuple[Value, ...], keywords: dict[str, Value]) -> Value:
    """That of a dataclass is a `Record`, which branches can merge, unless an attribute has been seen to change."""
    s.made.append(kind)
    if issubclass(kind, tuple) and is_plain_named_tuple(kind):
        return Record(kind, _given(s, kind, arguments, keywords))
    require_plain_class(kind)
    made: Value = Instance(kind, Cell(s.origin(), True, "keys"))
    if not is_generated(kind.__init__):
        _returns_nothing(s, s.call(_method(s, made, kind.__mro__, "__init__"), *arguments, **keywords))
        return made
    given = _fields(s, kind, arguments, keywords)
    if kind in s.wary:
        made.attributes.update({name: Cell(made.birth.origin, value) for name, value in given.items()})
    else:
        made = Record(kind, given)
    if "__post_init__" in kind.__init__.__code__.co_names:
        s.call(attribute_of(s, made, "__post_init__"))
    return made


def _returns_nothing(s: State, value: Value) -> None:
    s.each_case(value, lambda one: s.require(one is None, TypeError("__init__ must return None")))


def _given(s: State, kind: type, arguments: tuple[Value, ...], keywords: dict[str, Value]) -> dict[str, Value]:
    signature = inspect.signature(kind)
    given = signature.bind(*arguments, **keywords).arguments
    return {n: given[n] if n in given else imported(s, p.default) for n, p in signature.parameters.items()}


def _fields(s: State, kind: type, arguments: tuple[Value, ...], keywords: dict[str, Value]) -> dict[str, Value]:
    """As the `__init__` of a dataclass sets them."""
    owner = next(base for base in kind.__mro__ if "__init__" in vars(base))
    declared = fields(owner) if is_dataclass(owner) else ()
    given = inspect.signature(kind).bind(*arguments, **keywords).arguments
    computed = (one.name for one in declared if _is_computed(inspect.getattr_static(kind, one.name, None)))
    if any(computed) or inspect.signature(kind).parameters.keys() != {one.name for one in declared if one.init}:
        raise Untranslatable(f"the fields of {kind.__name__} are not all plain; write its __init__ out")
    found, code = {}, vars(owner)["__init__"].__code__
    for one in declared:
        if one.name in given:
            found[one.name] = given[one.name]
        elif one.default_factory is not MISSING:
            found[one.name] = s.call(one.default_factory)
        elif one.default is not MISSING and one.name in (*code.co_names, *code.co_consts):  # else it is the class's
            found[one.name] = imported(s, one.default)
    return found


def _is_computed(member: object) -> bool:
    """Whether a class's member does more than hold a value."""
    hooks = ("__get__", "__set__", "__delete__")
    return any(hasattr(type(member), hook) for hook in hooks) and type(member) is not MemberDescriptorType


def attribute_of(s: State, value: Value, name: str) -> Value:
    """Of an `Instance`, of a `Record`, or of `super()`."""
    if type(value) is Inherited:
        bases = value.instance.kind.__mro__
        return _method(s, value.instance, bases[bases.index(value.kind) + 1 :], name)
    if type(value) is Record and name in value.fields:
        return value.fields[name]
    if type(value) is Record and name == "_replace" and is_plain_named_tuple(value.kind):
        return Native(lambda s, /, **changes: new_object(s, value.kind, (), value.fields | changes))
    if type(value) is Instance and not _is_computed(_member(value.kind.__mro__, name)):
        return s.bound(_cell(s, value, name))
    return _method(s, value, value.kind.__mro__, name)


def _member(bases: tuple[type, ...], name: str) -> object:
    return next((vars(base)[name] for base in bases if name in vars(base)), MISSING)


def _method(s: State, value: Value, bases: tuple[type, ...], name: str) -> Value:
    """What one of these classes gives for the name."""
    found: Value = _member(bases, name)
    if found is MISSING:
        raise AttributeError(f"{value.kind.__name__} has no {name}")
    if found is object.__init__:
        return Native(lambda s: None)
    if type(found) is FunctionType:
        return Partial(found, (value,))
    if type(found) in (staticmethod, classmethod):
        return Partial(found.__func__, (value.kind,) if type(found) is classmethod else ())
    if type(found) is property:
        return s.call(found.fget, value)
    if hasattr(type(found), "__get__"):
        raise Untranslatable(f"`{name}` is not translated for this value; use a plain attribute, method or property")
    return imported(s, found)


def _cell(s: State, value: Instance, name: str) -> Cell:
    """Until something is assigned, it holds what the class has."""
    if name not in value.attributes:
        value.attributes[name] = Cell(value.birth.origin, class_default(s, value, name))
    return value.attributes[name]


def class_default(s: State, value: Instance, name: str) -> Value:
    found = _member(value.kind.__mro__, name)
    return unbound(name) if found is MISSING or type(found) is MemberDescriptorType else imported(s, found)


def with_attribute(s: State, target: Value, name: str, action: Callable[[Cell], None]) -> None:
    """Act on the cell that an assignment to the attribute changes."""

    def of(one: Value) -> None:
        if not is_object(one) or one.kind is Election or is_generated(one.kind.__setattr__):
            raise Untranslatable("this object is frozen, or outlives the call; make an object of your own class here")
        if type(one) is Record:
            raise Again(one.kind)
        found = _member(one.kind.__mro__, name)
        if _is_computed(found):
            raise Untranslatable(f"`{name}` is a method or a property; assign to a plain attribute")
        if type(found) is not MemberDescriptorType and not one.kind.__dictoffset__:
            raise AttributeError(f"{one.kind.__name__} has no slot {name}")
        s.write(one.birth, True)
        action(_cell(s, one, name))

    s.each_case(target, of)
