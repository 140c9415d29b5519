"""The command line: arguments go in, and a report and an exit code come out.

Each command is a module here that defines `command`; read `audit.py` first. This file finds the
command, and turns each kind of error into one message and its exit code.
"""

import gc
import io
import os
import sys
import traceback
from importlib import import_module

import click

from kmcheck.model.commands import command_line
from kmcheck.model.errors import KmcheckError, SeveralReadings
from kmcheck.model.garbage import collecting_seldom
from kmcheck.model.version import VERSION
from kmcheck.report.shared.escape import one_line, printable

COMMANDS = ["run", "audit", "estimate", "explain", "snapshot", "requests", "init", "list"]
_OWN_FAULT = "this is a bug in kmcheck, and no verdict on what it was checking. Please report it."


class _Commands(click.Group):
    """Imports only the command that was asked for, which keeps start-up short."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return COMMANDS

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        gc.disable()  # Importing makes no garbage, and looking for some slows the start.
        try:
            command: click.Command = import_module(f"kmcheck.cli.{cmd_name}").command
        finally:
            gc.freeze()
            gc.enable()
        return command

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        _choose_encoding()  # Before --help is answered.
        ctx.meta["typed"] = command_line(["kmcheck", *args])
        return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> object:
        try:
            with collecting_seldom():
                return super().invoke(ctx)
        except SeveralReadings as error:
            lines = [f"kmcheck: {error.heading}. Choose one:"]
            lines += [
                f"  {ctx.meta['typed']} {flags}  # {title}" for title, flags in error.readings
            ]
            click.echo("\n".join(map(one_line, lines)), err=True)
            ctx.exit(2)
        except KmcheckError as error:
            click.echo(f"kmcheck: {printable(str(error))}", err=True)
            ctx.exit(2)
        except KeyboardInterrupt as interruption:
            said = "; ".join(["interrupted", *getattr(interruption, "__notes__", ())])
            click.echo(f"kmcheck: {one_line(said)}", err=True)
            ctx.exit(130)
        except BrokenPipeError:
            # The reader went away, as `head` does. Python would complain again as it exits.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            ctx.exit(141)
        except OSError as error:  # A full disk behind standard output, say.
            click.echo(f"kmcheck: {printable(str(error))}", err=True)
            os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
            ctx.exit(2)
        except (click.ClickException, click.Abort, click.exceptions.Exit):
            raise
        except Exception:  # Python would exit with 1, which reads as a verdict.
            click.echo(printable(traceback.format_exc()), err=True)
            click.echo(f"kmcheck: {_OWN_FAULT}", err=True)
            ctx.exit(2)


def _choose_encoding() -> None:
    """Write UTF-8 into files and pipes, where Windows' code page would turn ≥ into an escape."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(
                encoding=None if stream.isatty() else "utf-8", errors="backslashreplace"
            )


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(VERSION, prog_name="kmcheck")
def main() -> None:
    """Check Kaplan–Meier implementations and published survival numbers.

    \b
    Examples:
      kmcheck run --impl lifelines      judge a library
      kmcheck audit listing.txt         judge printed numbers
      kmcheck estimate trial.csv        the exact table for a data file

    Exit code 0: everything checked holds. 1: something does not. 2: the job could not be done.
    """
