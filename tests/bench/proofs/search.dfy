// The proof of search.rs, for Dafny.
method Search(items: seq<int>, key: int) returns (place: nat)
  requires forall i, j :: 0 <= i <= j < |items| ==> items[i] <= items[j]
  ensures place <= |items|
  ensures place < |items| ==> items[place] == key
  ensures place == |items| ==> forall i :: 0 <= i < |items| ==> items[i] != key
{
  var low, high := 0, |items|;
  while low < high
    invariant 0 <= low <= high <= |items|
    invariant forall i :: 0 <= i < |items| && items[i] == key ==> low <= i < high
    decreases high - low
  {
    var middle := low + (high - low) / 2;
    if items[middle] < key {
      low := middle + 1;
    } else if items[middle] > key {
      high := middle;
    } else {
      return middle;
    }
  }
  return |items|;
}
