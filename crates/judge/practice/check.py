# Put your delivery below, run this file, and paste all that it prints into the lesson.
# It is called once for each case, so it must reset any global variable that it uses.


# ---- Your code starts here ----
def delivery(N: int, K: int, L: int, p: list[int]) -> int:
    return 0


# ---- Your code ends here ----

# Each case is N, K, L and the N positions.
CHECK_NUMBERS = [3, 2, 8, 1, 2, 5]


def check_all() -> None:
    at, case = 0, 1
    while at < len(CHECK_NUMBERS):
        count, capacity, length = CHECK_NUMBERS[at : at + 3]
        total = delivery(count, capacity, length, CHECK_NUMBERS[at + 3 : at + 3 + count])
        print(f"check STAMP case {case} = {total};", flush=True)
        at, case = at + 3 + count, case + 1


check_all()
