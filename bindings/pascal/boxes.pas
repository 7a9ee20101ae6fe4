{ The task's delivery for Free Pascal, from libboxes.a. }
unit boxes;

interface

{ The least time to serve the first N teams of p, or -1 if the arguments describe no task.

  A function that takes an open array by value copies it on entry. So the task's signature is
  only another name for the function below, which is called in the same way and copies nothing. }
function delivery(N, K, L: longint; p: array of longint): int64;
  external name 'boxes_delivery_in_place';

implementation

{$link libboxes.a}
{$linklib c}
{$linklib gcc_s}

function library_delivery(N, K, L: longint; p: pointer): int64; cdecl; external name 'delivery';

function in_place(N, K, L: longint; const p: array of longint): int64;
  [public, alias: 'boxes_delivery_in_place'];
begin
  if N > Length(p) then
    in_place := -1
  else
    in_place := library_delivery(N, K, L, @p);
end;

end.
