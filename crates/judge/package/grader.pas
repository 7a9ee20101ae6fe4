{ Reads a test from standard input, calls delivery, and prints its result. }
program grader;

uses SysUtils, boxes;

var
  buffer: array[0..65535] of byte;
  at, filled: longint;
  N, K, L, i: longint;
  p: array of longint;

{ The next byte of the input, or -1 at its end. }
function NextByte: longint; inline;
begin
  if at = filled then
  begin
    filled := FileRead(StdInputHandle, buffer, SizeOf(buffer));
    at := 0;
  end;
  if filled <= 0 then
    NextByte := -1
  else
  begin
    NextByte := buffer[at];
    Inc(at);
  end;
end;

function NextNumber: longint;
var
  code, number: longint;
begin
  repeat
    code := NextByte();
    if code < 0 then
    begin
      WriteLn(StdErr, 'The input ends too soon: expected N, K, L and N positions.');
      Halt(1);
    end;
  until (code >= Ord('0')) and (code <= Ord('9'));
  number := 0;
  while (code >= Ord('0')) and (code <= Ord('9')) do
  begin
    number := 10 * number + code - Ord('0');
    code := NextByte();
  end;
  NextNumber := number;
end;

begin
  N := NextNumber();
  K := NextNumber();
  L := NextNumber();
  SetLength(p, N);
  for i := 0 to N - 1 do
    p[i] := NextNumber();
  WriteLn(delivery(N, K, L, p));
end.
