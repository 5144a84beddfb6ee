"""Seeded random exec functions that are both Rust and Verus, and always end.

They dwell on what an encoding can get wrong: the edges of integer types, the order of evaluation,
and writes that reach a variable indirectly.
"""

import random
from collections.abc import Callable
from dataclasses import dataclass

# What stands between these marks is for verusc only.
GHOST, END = "/*@", "@*/"

INTEGERS = {"u8": (0, 255), "i8": (-128, 127), "u16": (0, 2**16 - 1), "i32": (-2**31, 2**31 - 1),
            "u64": (0, 2**64 - 1), "i64": (-2**63, 2**63 - 1), "u128": (0, 2**128 - 1),
            "i128": (-2**127, 2**127 - 1), "usize": (0, 2**32 - 1), "isize": (-2**31, 2**31 - 1)}

PRELUDE = f"""
#[derive(Clone, Copy)] struct Pair {{ small: u8, wide: i32 }}
#[derive(Clone, Copy)] enum Shape {{ Dot, Line(u8), Area {{ width: u8, height: i8 }} }}
#[derive(Clone, Copy)] enum Level {{ Low = -3, Next, High = 300 }}
struct Lens<'a> {{ small: &'a mut u8, wide: &'a mut i32 }}
fn put<T>(target: &mut T, value: T) {GHOST} ensures *final(target) == value {END} {{ *target = value; }}
fn pick<'a, T>(first: bool, left: &'a mut T, right: &'a mut T) -> {GHOST} (chosen: {END} &'a mut T {GHOST})
    ensures *chosen == if first {{ *old(left) }} else {{ *old(right) }},
        *final(left) == if first {{ *final(chosen) }} else {{ *old(left) }},
        *final(right) == if first {{ *old(right) }} else {{ *final(chosen) }} {END}
{{ if first {{ left }} else {{ right }} }}
impl Pair {{
    fn grow(&mut self, by: u8) {GHOST} requires old(self).small + by <= 255,
        ensures final(self).small == old(self).small + by, final(self).wide == old(self).wide {END}
    {{ self.small += by; }}
}}
"""

STATE = ("let mut pair = Pair { small: 3, wide: -4 }; let mut shape = Shape::Line(2); "
         "let mut array: [i32; 3] = [1, -2, 3]; let mut vector: Vec<u8> = Vec::new(); "
         "vector.push(5); vector.push(6); let mut boxed = Box::new(7u8); "
         "let mut maybe = Some(-1i32); let mut grid = [[1u8, 2], [3, 4]]; "
         "let mut pairs: Vec<Pair> = Vec::new(); pairs.push(pair); pairs.push(pair);")

# The parts of that state which a function can return.
PARTS = [("pair.small", "u8"), ("pair.wide", "i32"), ("array[1]", "i32"), ("*boxed", "u8"),
         ("grid[1][0]", "u8"), ("pairs[1].wide", "i32"), ("maybe.unwrap_or(0)", "i32")]


@dataclass
class Function:
    """It takes `arguments` for `parameters`, and returns a tuple of integers."""

    parameters: list[tuple[str, str]]
    arguments: list[str]
    result_types: list[str]
    body: str


def literal(value: int, kind: str) -> str:
    """A result may need more bits than a word is sure to have, and is then cast in ghost code."""
    if kind.endswith("size") and not INTEGERS[kind][0] <= value <= INTEGERS[kind][1]:
        return f"(({value}int) as {kind})"
    return f"({value}{kind})" if value < 0 else f"{value}{kind}"


class Generator:
    def __init__(self, seed: str) -> None:
        self.random = random.Random(seed)
        self.kinds = ["u8", "i32", self.random.choice(list(INTEGERS))]
        self.variables = [(f"x{number}", self.kinds[number % 3]) for number in range(6)]
        self.results = self.random.sample([*self.variables, *PARTS], 4)
        self.labels: list[str] = []  # of the loops around
        self.is_isolated = self.random.choice(["true", "false"])
        self.counter = 0

    def one_of(self, *choices: tuple[int, Callable[[], str]]) -> str:
        weights = [weight for weight, _ in choices]
        return self.random.choices([make for _, make in choices], weights)[0]()

    def fresh(self) -> str:
        self.counter += 1
        return f"t{self.counter}"

    def constant(self, kind: str) -> str:
        low, high = INTEGERS[kind]
        if self.random.random() < 0.08:
            return literal(self.random.choice([low, low + 1, high - 1, high, high // 2 + 1]), kind)
        return literal(self.random.choice([v for v in (-7, -2, -1, 0, 1, 2, 3, 5, 9, 20) if v >= low]),
                       kind)

    def variable(self, kind: str) -> str:
        return self.random.choice([name for name, own in self.variables if own == kind])

    def index(self, length: int) -> str:
        return self.one_of((12, lambda: str(self.random.randrange(length))),
                           (2, lambda: f"({self.variable('u8')} % 3) as usize"),
                           (1, lambda: f"{self.variable('u8')} as usize"))

    def place(self, kind: str) -> str:
        parts = {"u8": ["pair.small", "(*boxed)", f"grid[{self.index(2)}][{self.index(2)}]"],
                 "i32": ["pair.wide", f"array[{self.index(3)}]"]}.get(kind, [])
        return self.random.choice([self.variable(kind) for _ in range(3)] + parts)

    def integer(self, kind: str, depth: int) -> str:
        if depth <= 0:
            return self.one_of((1, lambda: self.constant(kind)), (2, lambda: self.place(kind)))

        def part(of: str = kind) -> str:
            return self.integer(of, depth - 1 - self.random.randrange(2))

        is_signed = INTEGERS[kind][0] < 0
        return self.one_of(
            (6, lambda: f"({part()} {self.random.choice('++++-' if not is_signed else '+-')} {part()})"),
            (1, lambda: f"({part()} * {self.constant(kind)})"),
            (3, lambda: f"({part()} {self.random.choice('/%')} {self.divisor(kind)})"),
            (1, lambda: f"({part()} {self.random.choice('&|^')} {part()})"),
            (1, lambda: f"({part()} {self.random.choice(['<<', '>>'])} {self.shift_count()})"),
            (is_signed, lambda: f"(-{part()})"),
            (2, lambda: f"({part(self.random.choice(self.kinds))} as {kind})"),
            (1, lambda: f"({self.condition(depth - 1)} as {kind})"),
            (2, lambda: f"(if {self.condition(depth - 1)} {{ {part()} }} else {{ {part()} }})"),
            (3, lambda: f"({{ {self.assignment(depth - 1)} {part()} }})"),
            (1, lambda: f"(match shape {{ {self.shape_arms(kind, depth - 1)} }})"),
            (1, lambda: f"(match ({{ {part('u8')} }}) {{ 0 | 2 => {part()}, "
                        f"1..=5 if {self.condition(depth - 1)} => {part()}, _ => {part()} }})"),
            (kind == "u8", lambda: f"vector[{self.index(2)}]"),
            (3, lambda: self.rare_integer(kind, part)))

    def rare_integer(self, kind: str, part: Callable[[str], str]) -> str:
        name = self.fresh()
        method = self.random.choice(["add", "sub", "mul"])
        return self.one_of(
            (1, lambda: f"(!{part(kind)})"),
            (1, lambda: f"(Level::{self.random.choice(['Low', 'Next', 'High'])} as {kind})"),
            (1, lambda: f"({part('u8')} as char as {kind})"),
            (1, lambda: f"{part(kind)}.wrapping_{method}({part(kind)})"),
            (1, lambda: f"{part(kind)}.checked_{method}({part(kind)}).unwrap_or({part(kind)})"),
            (1, lambda: f"({part(kind)}, {part(kind)}).{self.random.randrange(2)}"),
            (1, lambda: f"[{part(kind)}, {part(kind)}][{self.index(2)}]"),
            (2, lambda: f"(match ({part(kind)}, {part(kind)}) {{ ({name}, _) | (_, {name}) "
                        f"if {{ {self.assignment(0)} {name} > 2 }} => {name}, _ => {part(kind)} }})"),
            (1, lambda: f"(match ({{ {part('i32')} }}) {{ {name} @ (..=-2 | 5..9) => {name} as {kind}, "
                        f"_ => {part(kind)} }})"),
            (2, lambda: self.closure_call(kind, part(kind))))

    def closure_call(self, kind: str, argument: str) -> str:
        name, captured = self.fresh(), self.variable(kind)
        return (f"({{ let {name} = move |given: {kind}| -> {GHOST} (got: {END} {kind} {GHOST}) "
                f"ensures got == if given < {captured} {{ given }} else {{ {captured} }} {END} "
                f"{{ if given < {captured} {{ return given; }} {captured} }}; {name}({argument}) }})")

    def divisor(self, kind: str) -> str:
        nonzero = [v for v in (-3, -1, 2, 3, 7) if v >= INTEGERS[kind][0]]
        return self.one_of((4, lambda: literal(self.random.choice(nonzero), kind)),
                           (1, lambda: self.place(kind)))

    def shift_count(self) -> str:
        return self.one_of((5, lambda: f"{self.random.choice([0, 1, 2, 3, 7, 8])}u8"),
                           (1, lambda: self.variable(self.random.choice(self.kinds))))

    def shape_arms(self, kind: str, depth: int) -> str:
        size = self.fresh()
        return (f"Shape::Line({size}) | Shape::Area {{ width: {size}, .. }} "
                f"if {self.condition(depth)} => {size} as {kind}, "
                f"Shape::Area {{ height, .. }} => height as {kind}, _ => {self.integer(kind, depth)}")

    def condition(self, depth: int) -> str:
        kind = self.random.choice(self.kinds)
        comparison = self.random.choice(["<", "<=", "==", "!=", ">"])
        return self.one_of(
            (4, lambda: f"({self.integer(kind, depth)} {comparison} {self.integer(kind, 0)})"),
            (2 * (depth > 0), lambda: f"({self.condition(depth - 1)} "
                                      f"{self.random.choice(['&&', '||'] * 3 + ['&', '|', '^'])} "
                                      f"{self.condition(depth)})"),
            (depth > 0, lambda: f"(!{self.condition(depth - 1)})"))

    def assignment(self, depth: int) -> str:
        kind = self.random.choice(self.kinds)
        operator = self.random.choice(["=", "=", "=", "=", "+=", "+=", "-=", "/=", "%="])
        if self.random.random() < 0.1:
            operator = self.random.choice(["*=", "&=", "|=", "^=", "<<=", ">>="])
        return f"{self.place(kind)} {operator} {self.integer(kind, depth)};"

    def indirect_write(self) -> str:
        kind = self.random.choice(self.kinds)
        value, reference = self.fresh(), self.fresh()
        left, right = self.random.sample([n for n, own in self.variables if own == kind], 2)
        write = self.one_of(
            (2, lambda: f"let {reference} = &mut {self.place(kind)}; *{reference} = {value};"),
            (1, lambda: f"let {reference} = &mut {left}; let again = &mut *{reference}; "
                        f"*again = {value}; *{reference} += 1;"),
            (2, lambda: f"put(&mut {self.place(kind)}, {value});"),
            (1, lambda: f"*pick({left} < {right}, &mut {left}, &mut {right}) = {value};"),
            (1, lambda: f"std::mem::swap(&mut {left}, &mut {right});"),
            (1, lambda: f"pair.grow({value} as u8);"),
            (1, lambda: f"let Pair {{ small, .. }} = &mut pair; *small = {value} as u8;"),
            (1, lambda: f"if let Shape::Line(length) = &mut shape {{ *length = {value} as u8; }}"),
            (6, lambda: self.travelling_write(left, right, value)))
        return f"{{ let {value} = {self.integer(kind, 1)}; {write} }}"

    def travelling_write(self, left: str, right: str, value: str) -> str:
        """Through a reference that is stored, moved, replaced or abandoned on the way."""
        test = f"{value} {self.random.choice('<>')} 2"
        return self.random.choice([
            f"let mut at = &mut {left}; *at = 1; if {test} {{ at = &mut {right}; }} *at = {value};",
            f"let mut at = &mut {left}; let outer = &mut at; **outer = 2; "
            f"if {test} {{ *outer = &mut {right}; }} *at = {value};",
            f"let (mut one, mut other) = (&mut {left}, &mut {right}); "
            f"if {test} {{ std::mem::swap(&mut one, &mut other); }} *one = {value};",
            f"let held = if {test} {{ Some(&mut {left}) }} else {{ None }}; "
            f"if let Some(at) = held {{ *at = {value}; }}",
            f"let both = (&mut {left}, &mut {right}); if {test} {{ put(both.0, 1); }} "
            f"else {{ let moved = both; *moved.1 = {value}; }}",
            f"let all = [&mut {left}, &mut {right}]; *all[({test}) as usize] = {value};",
            f"let at = Box::new(&mut {left}); if {test} {{ **at = {value}; }}",
            f"let lens = Lens {{ small: &mut *boxed, wide: &mut pair.wide }}; "
            f"let Lens {{ small, .. }} = lens; *small = {value} as u8; *lens.wide = 8;",
            f"let mut at = &mut {left}; let mut turns = 2u8; "
            f"{GHOST} #[verifier::loop_isolation({self.is_isolated})] {END} while turns > 0 "
            f"{GHOST} decreases turns {END} {{ turns -= 1; *at = {value}; if {test} {{ break; }} }}",
            f"match maybe {{ Some(ref mut at) if {test} => *at = 9, ref mut all => *all = None }}",
            f"let slice: &mut [i32] = &mut array; slice[({test}) as usize] = {value} as i32;",
            f"({left}, {right}) = ({right}, {left});",
            f"({left}, {left}) = ({value}, {right});"])

    def change_of_data(self) -> str:
        def byte() -> str:
            return self.integer("u8", 1)

        return self.one_of(
            (1, lambda: f"pair = Pair {{ wide: {self.integer('i32', 1)}, small: {byte()} }};"),
            (1, lambda: f"pair = Pair {{ small: {byte()}, ..pair }};"),
            (1, lambda: "shape = Shape::Dot;"),
            (1, lambda: f"shape = Shape::Area {{ width: {byte()}, height: {self.constant('i8')} }};"),
            (2, lambda: f"vector.push({byte()});"),
            (1, lambda: f"if let Some(last) = vector.pop() {{ {self.variable('u8')} = last; }}"),
            (2, lambda: f"vector[{self.index(2)}] = {byte()};"),
            (1, lambda: f"pairs[{self.index(2)}].wide {self.random.choice(['=', '+='])} "
                        f"{self.integer('i32', 1)};"),
            (1, lambda: f"grid[{self.index(2)}][{{ grid[1] = [{byte()}, 9]; {self.index(2)} }}] "
                        f"+= {byte()};"),
            (1, lambda: f"maybe = {self.integer('i32', 1)}.checked_add(1);"),
            (1, lambda: f"{{ let Some(taken) = maybe.take() else {{ return {self.result()}; }}; "
                        f"{self.variable('i32')} = taken; }}"),
            (1, lambda: f"array[{{ {self.assignment(0)} {self.index(3)} }}] = {self.integer('i32', 1)};"))

    def loop(self, depth: int) -> str:
        left, label, rounds = self.fresh(), "'" + self.fresh(), self.random.randrange(4)
        start = f"{GHOST} #[verifier::loop_isolation({self.is_isolated})] {END} {label}:"
        measure = f"{GHOST} decreases {left} {END}"
        self.labels.append(label)
        body = self.block(depth - 1, self.random.randint(1, 2))
        self.labels.pop()
        return f"let mut {left}: u8 = {rounds}; {start} " + self.one_of(
            (2, lambda: f"while {left} > 0 {measure} {{ {left} -= 1; {body} }}"),
            (1, lambda: f"while {{ {self.assignment(0)} {left} > 0 }} {measure} {{ {left} -= 1; {body} }}"),
            (1, lambda: f"loop {measure} {{ if {left} == 0 {{ break; }} {left} -= 1; {body} }}"))

    def for_loop(self) -> str:
        each, labels = self.fresh(), self.labels
        self.labels = []
        body = self.block(0, 1)
        self.labels = labels
        return (f"{GHOST} #[verifier::loop_isolation({self.is_isolated})] {END} "
                f"for {each} in 0..{self.variable('u8')} % 4 {{ {self.variable('u8')} = {each}; {body} }}")

    def result(self) -> str:
        return "(" + ", ".join(place for place, _ in self.results) + ")"

    def statement(self, depth: int) -> str:
        jump = self.random.choice(["break", "continue"])
        if self.labels and jump == "break":
            jump += " " + self.random.choice(self.labels)
        return self.one_of(
            (8, lambda: self.assignment(2)),
            (5, self.indirect_write),
            (4, self.change_of_data),
            (3 * (depth > 0), lambda: f"if {self.condition(1)} {{ {self.block(depth - 1, 2)} }} "
                                      f"else {{ {self.block(depth - 1, 1)} }}"),
            (3 * (depth > 0), lambda: self.loop(depth)),
            (depth > 0, self.for_loop),
            (1, lambda: f"if {self.condition(0)} {{ return {self.result()}; }}"),
            (4 * bool(self.labels), lambda: f"if {self.condition(0)} {{ {jump}; }}"))

    def block(self, depth: int, length: int) -> str:
        return " ".join(self.statement(depth) for _ in range(length))


def function(seed: int, number: int) -> Function:
    generator = Generator(f"{seed}/{number}")
    copies = " ".join(f"let mut {name} = {name};" for name, _ in generator.variables)
    body = generator.block(2, generator.random.randint(1, 4))
    return Function(generator.variables,
                    [generator.constant(kind) for _, kind in generator.variables],
                    [kind for _, kind in generator.results],
                    f"{copies} {STATE} {body} {generator.result()}")
