{ Prints the answer to each task on standard input. }
program grader;

uses boxes;

var
  count, capacity, ring, i: longint;
  positions: array of longint;

begin
  while not SeekEof do
  begin
    Read(count, capacity, ring);
    if count >= 0 then
      SetLength(positions, count);
    for i := 0 to count - 1 do
      Read(positions[i]);
    WriteLn(delivery(count, capacity, ring, positions));
  end;
end.
