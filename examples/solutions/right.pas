// Must get 100 points, for subtasks 1 2 3 4 5 6.
unit boxes;

interface

function delivery(N, K, L: longint; p: array of longint): int64;

implementation

uses math;

var
  up, down: array[0..10000000] of int64;

function delivery(N, K, L: longint; p: array of longint): int64;
var
  i: longint;
  best: int64;
begin
  for i := 1 to N do
  begin
    up[i] := up[Max(0, i - K)] + Min(L, 2 * p[i - 1]);
    down[i] := down[Max(0, i - K)] + Min(L, 2 * (L - p[N - i]));
  end;
  best := up[N];
  for i := 0 to N do
    best := Min(best, up[i] + down[N - i]);
  delivery := best;
end;

end.
