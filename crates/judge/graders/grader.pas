{ This follows the solution's declarations, so it uses no name that they could have taken. }
var
  ringroute_input: file;
  ringroute_buffer: array[0..65535] of System.Byte;
  ringroute_at, ringroute_end, ringroute_n, ringroute_k, ringroute_l, ringroute_i: System.LongInt;
  ringroute_positions: array of System.LongInt;

{ A test is in the strict format, so exactly one byte follows each number. }
function ringroute_number: System.LongInt;
var
  value, digit: System.LongInt;
begin
  value := 0;
  digit := 0;
  repeat
    value := 10 * value + digit;
    if ringroute_at = ringroute_end then
    begin
      System.BlockRead(ringroute_input, ringroute_buffer, 65536, ringroute_end);
      ringroute_at := 0;
    end;
    digit := ringroute_buffer[ringroute_at] - 48;
    ringroute_at := ringroute_at + 1;
  until (digit < 0) or (ringroute_end = 0);
  ringroute_number := value;
end;

begin
  System.FileMode := 0;
  System.Assign(ringroute_input, '');
  System.Reset(ringroute_input, 1);
  ringroute_n := ringroute_number;
  ringroute_k := ringroute_number;
  ringroute_l := ringroute_number;
  System.SetLength(ringroute_positions, ringroute_n);
  for ringroute_i := 0 to ringroute_n - 1 do
    ringroute_positions[ringroute_i] := ringroute_number;
  System.WriteLn(delivery(ringroute_n, ringroute_k, ringroute_l, ringroute_positions));
end.
