{ This follows the solution's declarations, so it uses no name that they could have taken.
  A test is 32-bit numbers: N, K, L and the positions. }
var
  ringroute_input: file;
  ringroute_header: array[0..2] of System.LongInt;
  ringroute_positions: array of System.LongInt;

begin
  System.FileMode := 0;
  System.Assign(ringroute_input, '');
  System.Reset(ringroute_input, 4);
  System.BlockRead(ringroute_input, ringroute_header, 3);
  System.SetLength(ringroute_positions, ringroute_header[0]);
  System.BlockRead(ringroute_input, ringroute_positions[0], ringroute_header[0]);
  System.WriteLn(delivery(
    ringroute_header[0], ringroute_header[1], ringroute_header[2], ringroute_positions));
end.
