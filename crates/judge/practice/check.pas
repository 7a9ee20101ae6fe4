// Put your delivery below, run this file, and paste all that it prints into the lesson.
// It is called once for each case, so it must reset any global variable that it uses.
program check;

uses math;

// ---- Your code starts here ----
function delivery(N, K, L: longint; p: array of longint): int64;
begin
  delivery := 0;
end;
// ---- Your code ends here ----

const
  // Each case is N, K, L and the N positions.
  CheckNumbers: array[1..6] of longint = (3, 2, 8, 1, 2, 5);

var
  CheckAt, CheckCase, CheckTeam: longint;
  CheckPositions: array of longint;
  CheckTotal: int64;

begin
  CheckAt := 1;
  CheckCase := 1;
  while CheckAt <= High(CheckNumbers) do
  begin
    SetLength(CheckPositions, CheckNumbers[CheckAt]);
    for CheckTeam := 0 to High(CheckPositions) do
      CheckPositions[CheckTeam] := CheckNumbers[CheckAt + 3 + CheckTeam];
    CheckTotal := delivery(Length(CheckPositions), CheckNumbers[CheckAt + 1],
      CheckNumbers[CheckAt + 2], CheckPositions);
    WriteLn('check STAMP case ', CheckCase, ' = ', CheckTotal, ';');
    Flush(Output);
    CheckAt := CheckAt + 3 + Length(CheckPositions);
    CheckCase := CheckCase + 1;
  end;
end.
