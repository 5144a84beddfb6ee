// The proof of sort.rs, for Dafny.
method Exchange(items: array<int>, i: nat, j: nat)
  requires i < j < items.Length
  modifies items
  ensures items[..] == old(items[..])[i := old(items[j])][j := old(items[i])]
  ensures multiset(items[..]) == multiset(old(items[..]))
{
  items[i], items[j] := items[j], items[i];
}

method Sort(items: array<int>)
  modifies items
  ensures forall i, j :: 0 <= i < j < items.Length ==> items[i] <= items[j]
  ensures multiset(items[..]) == multiset(old(items[..]))
{
  var done := 0;
  while done < items.Length
    invariant done <= items.Length
    invariant forall i, j :: 0 <= i < j < done ==> items[i] <= items[j]
    invariant multiset(items[..]) == multiset(old(items[..]))
    decreases items.Length - done
  {
    var hole: nat := done;
    while hole > 0 && items[hole - 1] > items[hole]
      invariant hole <= done
      invariant forall i, j :: 0 <= i < j <= done && j != hole ==> items[i] <= items[j]
      invariant multiset(items[..]) == multiset(old(items[..]))
      decreases hole
    {
      Exchange(items, hole - 1, hole);
      hole := hole - 1;
    }
    done := done + 1;
  }
}
