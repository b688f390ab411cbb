"""Prints results as the Markdown tables of docs/performance.md."""


def heading(*cells: str) -> None:
    row(*cells)
    print("|" + "---|" * len(cells))


def row(*cells: str) -> None:
    print(f"| {' | '.join(cells)} |", flush=True)


def against(goal: str, reached: bool) -> str:
    return goal if reached else f"{goal}: **missed**"
