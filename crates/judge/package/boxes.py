def delivery(N: int, K: int, L: int, p: list[int]) -> int:
    return 0
