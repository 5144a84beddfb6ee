// The proof of examples/fibonacci.rs, for Dafny.
newtype u64 = x: int | 0 <= x <= 0xFFFF_FFFF_FFFF_FFFF

function Fibonacci(n: nat): nat
  decreases n
{
  if n < 2 then n else Fibonacci(n - 1) + Fibonacci(n - 2)
}

lemma NeverFalls(earlier: nat, later: nat)
  requires earlier <= later
  ensures Fibonacci(earlier) <= Fibonacci(later)
  decreases later
{
  if earlier < later {
    NeverFalls(earlier, later - 1);
  }
}

method ComputeFibonacci(n: u64) returns (result: u64)
  requires Fibonacci(n as nat) <= 0xFFFF_FFFF_FFFF_FFFF
  ensures result as nat == Fibonacci(n as nat)
{
  if n == 0 {
    return 0;
  }
  var index: u64, previous: u64, current: u64 := 1, 0, 1;
  while index < n
    invariant 1 <= index <= n
    invariant previous as nat == Fibonacci(index as nat - 1)
    invariant current as nat == Fibonacci(index as nat)
    decreases n - index
  {
    index := index + 1;
    NeverFalls(index as nat, n as nat);
    previous, current := current, previous + current;
  }
  return current;
}

method Main() {
  assert Fibonacci(6) == 8;
  var sixth := ComputeFibonacci(6);
  assert sixth == 8;
}
