"""Random, well-typed Rust functions full of moves and borrows. About half of them are legal."""

import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass

# `{drop_contract}` is what Verus asks of a destructor, and nothing for rustc.
PRELUDE = """
struct Item {{ n: u32 }}
struct Both {{ left: Item, right: Item }}
struct Reader<'a> {{ r: &'a u32, item: Item }}
struct Writer<'a> {{ w: &'a mut u32, n: u32 }}
struct Guard<'a> {{ w: &'a mut u32, item: Item }}
impl<'a> Drop for Guard<'a> {{ fn drop(&mut self) {drop_contract} {{ }} }}
impl Item {{
    fn get(&self) -> u32 {{ self.n }}
    fn set(&mut self, n: u32) {{ self.n = n; }}
    fn peek(&self) -> &u32 {{ &self.n }}
    fn poke(&mut self) -> &mut u32 {{ &mut self.n }}
}}
trait Source {{ type Out; fn take(self) -> Self::Out; }}
impl<'a, T> Source for &'a T {{ type Out = &'a T; fn take(self) -> &'a T {{ self }} }}
fn flip() -> bool {{ true }}
fn consume<T>(_t: T) {{ }}
fn same<T>(t: T) -> T {{ t }}
fn either<T>(a: T, _b: T) -> T {{ a }}
fn store<T>(to: &mut T, t: T) {{ *to = t; }}
fn first<'a, 'b, T>(a: &'a T, _b: &'b T) -> &'a T {{ a }}
fn first_mut<'a, 'b, T>(a: &'a mut T, _b: &'b u32) -> &'a mut T {{ a }}
fn freeze<T>(a: &mut T) -> &T {{ a }}
fn shorter<'a, 'b: 'a, T>(_a: &'a T, b: &'b T) -> &'a T {{ b }}
fn taken<S: Source>(s: S) -> S::Out {{ s.take() }}
fn apply<T, F: FnOnce() -> T>(f: F) -> T {{ f() }}
"""


@dataclass(frozen=True)
class Type:
    kind: str
    args: tuple["Type", ...] = ()

    def spell(self, lifetime: Callable[[], str] = lambda: "'_") -> str:
        args = [arg.spell(lifetime) for arg in self.args]
        if self.kind in ("&", "&mut"):
            return f"&{lifetime()} {self.kind[1:]} {args[0]}".replace("'_ ", "").replace("& ", "&")
        if self.kind == "pair":
            return f"({args[0]}, {args[1]})"
        if self.kind == "array":
            return f"[{args[0]}; 2]"
        if self.kind in ("Reader", "Writer", "Guard"):
            return f"{self.kind}<{lifetime()}>"
        return f"{self.kind}<{args[0]}>" if args else self.kind

    def is_copy(self) -> bool:
        if self.kind in ("pair", "array", "Option"):
            return all(arg.is_copy() for arg in self.args)
        return self.kind in ("u32", "&")


def shared(target: Type) -> Type:
    return Type("&", (target,))


def mutable(target: Type) -> Type:
    return Type("&mut", (target,))


NUMBER, ITEM = Type("u32"), Type("Item")
FIELDS = {
    "Item": {"n": NUMBER},
    "Both": {"left": ITEM, "right": ITEM},
    "Reader": {"r": shared(NUMBER), "item": ITEM},
    "Writer": {"w": mutable(NUMBER), "n": NUMBER},
    "Guard": {"w": mutable(NUMBER), "item": ITEM},
}


@dataclass(frozen=True)
class Place:
    text: str
    type: Type
    root: str
    is_mutable: bool
    is_movable: bool = True
    is_frozen: bool = False

    def part(self, text: str, of_type: Type, is_movable: bool = True) -> "Place":
        return Place(text, of_type, self.root, self.is_mutable, self.is_movable and is_movable,
                     self.is_frozen)

    def parts(self) -> Iterator["Place"]:
        """The place itself, and all that can be named through it."""
        yield self
        kind, args = self.type.kind, self.type.args
        children = [self.part(f"{self.text}.{name}", field, kind != "Guard")
                    for name, field in FIELDS.get(kind, {}).items()]
        if kind in ("&", "&mut"):
            is_frozen = self.is_frozen or kind == "&"
            children = [Place(f"(*{self.text})", args[0], self.root, not is_frozen, False, is_frozen)]
        elif kind == "Box":
            children = [self.part(f"(*{self.text})", args[0])]
        elif kind == "pair":
            children = [self.part(f"{self.text}.{i}", arg) for i, arg in enumerate(args)]
        elif kind in ("array", "Vec"):
            children = [self.part(f"{self.text}[0]", args[0], is_movable=False)]
        for child in children:
            yield from child.parts()


class Function:
    """Writes one function. It mostly avoids errors that need no flow analysis to be seen."""

    def __init__(self, rng: random.Random) -> None:
        self.rng = rng
        self.variables: list[Place] = []
        self.spent: set[str] = set()
        self.names = 0
        self.loops = 0
        self.result: Type | None = None
        self.in_closure = False

    def chance(self, probability: float) -> bool:
        return self.rng.random() < probability

    def type(self, depth: int = 2) -> Type:
        kinds = ["u32", "u32", "Item", "Item", "Both", "Reader", "Writer"]
        if depth > 0:
            kinds += ["&", "&", "&mut", "&mut", "&mut", "pair", "Box", "Option", "array", "Vec", "Guard"]
        kind = self.rng.choice(kinds)
        count = 0 if kind == "u32" or kind in FIELDS else 2 if kind == "pair" else 1
        return Type(kind, tuple(self.type(depth - 1) for _ in range(count)))

    def declare(self, of_type: Type, prefix: str = "") -> str:
        self.names += 1
        name = f"v{self.names}"
        is_mutable = not prefix and self.chance(0.9)
        self.variables.append(Place(name, of_type, name, is_mutable))
        return f"{prefix}{'mut ' if is_mutable else ''}{name}"

    def place(self, fits: Callable[[Place], bool]) -> Place | None:
        is_careless = self.chance(0.06)
        places = [place for variable in self.variables for place in variable.parts()
                  if fits(place) and (is_careless or place.root not in self.spent)]
        return self.rng.choice(places) if places else None

    def mutable_place(self, fits: Callable[[Place], bool]) -> Place | None:
        is_careless = self.chance(0.02)
        if self.in_closure:
            return None
        return self.place(lambda place: fits(place) and (place.is_mutable or is_careless))

    # Expressions.

    def read(self, wanted: Type) -> str | None:
        is_free = wanted.is_copy() or self.chance(0.02)
        place = self.place(lambda place: place.type == wanted and (is_free or place.is_movable)
                           and not (self.in_closure and wanted.kind == "&mut"))
        if place and not wanted.is_copy() and (wanted.kind != "&mut" or self.chance(0.5)):
            self.spent.add(place.root)
        return place.text if place else None

    def borrow(self, wanted: Type, depth: int) -> str:
        target = wanted.args[0]
        find = self.place if wanted.kind == "&" else self.mutable_place
        place = find(lambda place: place.type == target)
        return f"{wanted.kind} {place.text if place else f'({self.construct(target, depth - 1)})'}"

    def construct(self, wanted: Type, depth: int) -> str:
        kind = wanted.kind
        if kind == "u32":
            return f"{self.rng.randrange(10)}u32"
        if kind in ("&", "&mut"):
            return self.borrow(wanted, depth)
        if kind in FIELDS:
            fields = [f"{name}: {self.expr(field, depth - 1)}" for name, field in FIELDS[kind].items()]
            return f"{kind} {{ {', '.join(fields)} }}"
        if kind == "Vec" or (kind == "Option" and self.chance(0.2)):
            element = wanted.args[0].spell()
            return f"Vec::<{element}>::new()" if kind == "Vec" else f"None::<{element}>"
        args = ", ".join(self.expr(arg, depth - 1) for arg in wanted.args * (1 + (kind == "array")))
        return {"pair": "({})", "array": "[{}]", "Box": "Box::new({})", "Option": "Some({})"}[
            kind].format(args)

    def closure(self, wanted: Type, depth: int) -> str:
        was_inside, self.in_closure = self.in_closure, True
        body = self.expr(wanted, depth - 1)
        self.in_closure = was_inside
        return f"{'move ' if self.chance(0.3) else ''}|| -> {wanted.spell()} {{ {body} }}"

    def call(self, wanted: Type, depth: int) -> str:
        def arg(of_type: Type = wanted) -> str:
            return self.expr(of_type, depth - 1)

        def receiver(method: str) -> str:
            find = self.mutable_place if method == "poke" else self.place
            place = find(lambda place: place.type == ITEM)
            return f"{place.text}.{method}()" if place else arg()

        calls: list[Callable[[], str]] = [
            lambda: f"same({arg()})", lambda: f"either({arg()}, {arg()})",
            lambda: f"(if flip() {{ {arg()} }} else {{ {arg()} }})"]
        if wanted.is_copy() or wanted == ITEM:
            calls.append(lambda: f"apply({self.closure(wanted, depth)})")
        if wanted.kind == "&":
            target = wanted.args[0].spell()
            calls += [lambda: f"first::<{target}>({arg()}, {arg()})", lambda: f"taken({arg()})",
                      lambda: f"shorter::<{target}>({arg()}, {arg()})"]
            if not self.in_closure:
                calls.append(lambda: f"freeze({arg(mutable(wanted.args[0]))})")
        if wanted.kind == "&mut":
            calls.append(lambda: f"first_mut({arg()}, {arg(shared(NUMBER))})")
        method = {NUMBER: "get", shared(NUMBER): "peek", mutable(NUMBER): "poke"}.get(wanted, "")
        if method:
            calls += [lambda: receiver(method)] * 2
        return self.rng.choice(calls)()

    def expr(self, wanted: Type, depth: int = 2) -> str:
        text = self.read(wanted) if self.chance(0.45) else None
        if text:
            return text
        if depth > 0 and self.chance(0.2):
            return self.call(wanted, depth)
        return self.construct(wanted, depth)

    # Statements.

    def available_type(self) -> Type:
        """Mostly one whose value can be made by moving or borrowing what is in scope."""
        place = self.place(lambda _: True)
        if not place or self.chance(0.2):
            return self.type()
        can_take = place.is_movable or place.type.is_copy()
        options = [shared(place.type)] + [mutable(place.type)] * 2 * place.is_mutable
        options += [place.type] * 2 * can_take
        if place.type == NUMBER and place.is_mutable:
            options += [Type("Reader"), Type("Writer"), Type("Guard")]
        chosen = self.rng.choice(options)
        if self.chance(0.2):
            return Type(self.rng.choice(["Option", "Box", "Vec"]), (chosen,))
        return Type("pair", (chosen, self.type(0))) if self.chance(0.1) else chosen

    def let(self) -> str:
        of_type = self.available_type()
        if self.chance(0.08):
            value = self.expr(of_type)
            pattern = self.declare(of_type)
            assignment = f"{self.variables[-1].text} = {value};"
            if self.chance(0.3):
                assignment = f"if flip() {{ {assignment} }} {self.rng.choice(['', 'else { loop {} }'])}"
            return f"let {pattern}: {of_type.spell()}; {assignment}"
        value = self.expr(of_type)
        annotation = f": {of_type.spell()}" if self.chance(0.3) else ""
        return f"let {self.declare(of_type)}{annotation} = {value};"

    def assign(self) -> str:
        place = self.mutable_place(lambda _: True)
        if not place:
            return self.let()
        if self.chance(0.15):
            return f"store(&mut {place.text}, {self.expr(place.type)});"
        operator = "+=" if place.type == NUMBER and self.chance(0.3) else "="
        value = self.expr(place.type)
        if place.text == place.root and operator == "=":
            self.spent.discard(place.root)
        return f"{place.text} {operator} {value};"

    def revive(self) -> str:
        spent = [variable for variable in self.variables if variable.root in self.spent]
        if not spent:
            return self.assign()
        variable = self.rng.choice(spent)
        value = self.expr(variable.type)
        self.spent.discard(variable.root)
        return f"{variable.text} = {value};"

    def use(self) -> str:
        place = self.place(lambda _: True)
        if not place:
            return self.let()
        if (place.is_movable or place.type.is_copy()) and self.chance(0.5):
            if not place.type.is_copy():
                self.spent.add(place.root)
            return f"consume({place.text});"
        return f"consume(&{'mut ' if place.is_mutable and self.chance(0.3) else ''}{place.text});"

    def method(self) -> str:
        place = self.mutable_place(lambda place: place.type.kind in ("Item", "Vec"))
        if not place:
            return self.use()
        if place.type == ITEM:
            return f"{place.text}.set({self.expr(NUMBER)});"
        return f"{place.text}.push({self.expr(place.type.args[0])});"

    def delayed_call(self) -> str:
        self.names += 1
        name = f"c{self.names}"
        of_type = self.rng.choice([NUMBER, shared(NUMBER), ITEM])
        closure = self.closure(of_type, 2)
        between = self.rng.choice([self.assign, self.use])()
        return f"let {name} = {closure}; {between} let {self.declare(of_type)} = {name}();"

    def binding(self, of_type: Type, scrutinee: Place, is_guarded: bool) -> str:
        options = ["_", "ref "] + ["ref mut "] * (scrutinee.is_mutable and not is_guarded)
        options += [""] * 2 * (scrutinee.is_movable or of_type.is_copy())
        prefix = self.rng.choice(options)
        if prefix == "_":
            return prefix
        if not prefix and not of_type.is_copy():
            self.spent.add(scrutinee.root)
        bound = {"": of_type, "ref ": shared(of_type), "ref mut ": mutable(of_type)}[prefix]
        return self.declare(bound, prefix)

    def destructure(self) -> str:
        place = self.place(lambda place: place.type.kind == "pair")
        if not place:
            return self.let()
        parts = [self.binding(arg, place, False) for arg in place.type.args]
        return f"let ({', '.join(parts)}) = {place.text};"

    def match(self, depth: int) -> str:
        place = self.place(lambda place: place.type.kind == "Option")
        if not place:
            return self.let()
        count, spent = len(self.variables), set(self.spent)
        inner, scrutinee, guard = place.type.args[0], place.text, ""
        is_guarded = self.chance(0.3)
        if self.chance(0.3):
            kind = "&mut" if place.is_mutable and not is_guarded else "&"
            scrutinee = f"{kind} {scrutinee}"
            pattern = self.declare(Type(kind, (inner,)), " ")
        else:
            pattern = self.binding(inner, place, is_guarded)
        if not is_guarded and self.chance(0.2):
            bound, self.variables[count:] = self.variables[count:], []
            jump = self.jump()
            self.variables += bound
            return f"let Some({pattern}) = {scrutinee} else {{ {jump} }};"
        if is_guarded:
            in_arm = len(self.variables)
            guard = f" if {{ {self.rng.choice([self.use, self.assign])()} flip() }}"
            del self.variables[in_arm:]
        some = self.block(depth)
        del self.variables[count:]
        spent, self.spent = self.spent, spent
        none = self.block(depth)
        self.spent |= spent
        return f"match {scrutinee} {{ Some({pattern}){guard} => {some} _ => {none} }}"

    def branch(self, depth: int) -> str:
        before = set(self.spent)
        then = self.block(depth)
        spent, self.spent = self.spent, before
        otherwise = f" else {self.block(depth)}" if self.chance(0.5) else ""
        self.spent |= spent
        return f"if flip() {then}{otherwise}"

    def loop(self, depth: int) -> str:
        self.loops += 1
        label = f"'l{self.loops}"
        body = self.block(depth)
        self.loops -= 1
        if self.chance(0.5):
            return f"{label}: while flip() {body}"
        return f"{label}: loop {{ {body} if flip() {{ break; }} }}"

    def jump(self) -> str:
        if self.loops and self.chance(0.8):
            return f"{self.rng.choice(['break', 'continue'])} 'l{self.rng.randint(1, self.loops)};"
        return f"return {self.expr(self.result)};" if self.result else "return;"

    def statement(self, depth: int) -> str:
        if depth > 0 and self.chance(0.3):
            return self.rng.choice([self.branch, self.loop, self.match, self.block])(depth - 1)
        return self.rng.choice([self.let] * 5 + [self.assign] * 4 + [self.use] * 4 + [
            self.method, self.revive, self.destructure, self.delayed_call])()

    def block(self, depth: int) -> str:
        count = len(self.variables)
        statements = [self.statement(depth) for _ in range(self.rng.randint(1, 3))]
        if self.chance(0.15):
            statements.append(self.jump())
        del self.variables[count:]
        return f"{{ {' '.join(statements)} }}"

    def write(self, name: str) -> str:
        """The function, on one line."""
        lifetimes = ["'a"] * 5 + ["'b"] * self.rng.choice([0, 3])

        def spell(of_type: Type) -> str:
            return of_type.spell(lambda: self.rng.choice(lifetimes))

        types = [NUMBER] + [self.type() for _ in range(self.rng.randint(1, 3))]
        params = [f"{self.declare(of_type)}: {spell(of_type)}" for of_type in types]
        if self.chance(0.2):
            self.result = self.available_type()
        statements = [self.statement(2) for _ in range(self.rng.randint(2, 6))]
        if self.result:
            statements.append(self.expr(self.result))
        bound = self.rng.choice(["", ": 'a"])
        result = f" -> {spell(self.result)}" if self.result else ""
        return f"fn {name}<'a, 'b{bound}>({', '.join(params)}){result} {{ {' '.join(statements)} }}"


def function(seed: int, number: int) -> str:
    return Function(random.Random(f"{seed}/{number}")).write(f"f{number}")
