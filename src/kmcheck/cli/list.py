"""The command `kmcheck list`, which shows the cases, checks and conventions that kmcheck has."""

import click

from kmcheck.report.run.inventory import TOPICS
from kmcheck.report.shared.escape import one_line


@click.command("list")
@click.argument("topics", nargs=-1, type=click.Choice(list(TOPICS)))
def command(topics: tuple[str, ...]) -> None:
    """Show the shipped cases, the invariants and the conventions.

    \b
    Examples:
      kmcheck list                 cases, invariants and conventions
      kmcheck list conventions     what --convention takes
      kmcheck list checks          every id, for --only
      kmcheck list causes          the faults that a failure can be traced to
    """
    for topic in topics or ("cases", "invariants", "conventions"):
        if len(topics) != 1:
            click.echo(f"\n{topic.upper()}")
        click.echo("\n".join(map(one_line, TOPICS[topic]())))
