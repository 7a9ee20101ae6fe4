{ For each line "N K L CALLS" on standard input, calls delivery on the file $POSITIONS. }
uses boxes, dos;

var
  count, capacity, ring, calls, call: longint;
  positions: array of longint;
  source: file of longint;
  total: int64;

begin
  while not Eof do
  begin
    ReadLn(count, capacity, ring, calls);
    if positions = nil then
    begin
      SetLength(positions, count);
      Assign(source, GetEnv('POSITIONS'));
      Reset(source);
      BlockRead(source, positions[0], count);
    end;
    for call := 1 to calls do
      total := delivery(count, capacity, ring, positions);
    WriteLn(total);
    Flush(Output);
  end;
end.
