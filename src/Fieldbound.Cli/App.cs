using System.CommandLine;
using System.CommandLine.Parsing;
using Fieldbound.Cli.Commands;
using Fieldbound.Input;

namespace Fieldbound.Cli;

/// <summary>Parses the command line, runs the command, and turns whatever stops it into a message and an exit code.</summary>
internal static class App
{
    private const int MostProblemsShown = 200;

    public static int Run(string[] args, Terminal terminal)
    {
        RootCommand root = new(
            "Checks whether a radio site keeps people within the exposure limits.\n\nExample:\n  fieldbound assess site.yaml --out report"
        )
        {
            AssessCommand.Create(terminal),
            FixCommand.Create(terminal),
            CompareCommand.Create(terminal),
            FieldCommand.Create(terminal),
            DistanceCommand.Create(terminal),
            LimitsCommand.Create(terminal),
            PatternCommand.Create(terminal),
            MethodCommand.Create(terminal),
            FleetCommand.Create(terminal),
            JoinCommand.Create(terminal),
            InitCommand.Create(terminal),
            ServeCommand.Create(terminal),
        };
        try
        {
            ParseResult parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
            if (parsed.Errors.Count == 0)
            {
                return parsed.Invoke(
                    new InvocationConfiguration
                    {
                        Output = terminal.Output,
                        Error = terminal.Error,
                        EnableDefaultExceptionHandler = false,
                    }
                );
            }

            Fail(terminal, [.. parsed.Errors.Select(error => error.Message)]);
            string command = string.Concat(
                parsed.Tokens.Where(token => token.Type == TokenType.Command).Select(token => token.Value + " ")
            );
            terminal.Error.WriteLine($"See: fieldbound {command}--help");
            return ExitCode.BadInput;
        }
        catch (InputException refusal)
        {
            Fail(terminal, [.. refusal.Problems.Select(problem => problem.ToString())]);
            terminal.Error.Write(string.Concat(refusal.Problems.Select(problem => problem.Attachment)));
            return ExitCode.BadInput;
        }
        catch (Exception) when (terminal.Cancellation.IsCancellationRequested)
        {
            terminal.Error.WriteLine("Stopped.");
            return ExitCode.Interrupted;
        }
        catch (Exception fault) when (MemoryShortage.Caused(fault))
        {
            Fail(terminal, [MemoryShortage.Message]);
            return ExitCode.Fault;
        }
        catch (Exception fault)
        {
            Exception cause = fault.GetBaseException();
            Fail(
                terminal,
                [
                    $"Fieldbound failed, and there is no result. Please report this with the input: {cause.GetType().Name} in {cause.TargetSite?.Name}: {cause.Message}",
                ]
            );
            return ExitCode.Fault;
        }
    }

    private static void Fail(Terminal terminal, string[] messages)
    {
        foreach (string message in messages.Take(MostProblemsShown))
        {
            terminal.Error.WriteLine($"error: {Wording.OneLine(message)}");
        }

        if (messages.Length > MostProblemsShown)
        {
            terminal.Error.WriteLine(Invariant($"error: and {messages.Length - MostProblemsShown} more problems."));
        }
    }
}
