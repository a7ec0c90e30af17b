using System.CommandLine;
using Fieldbound.Fleets;
using Fieldbound.Formats;

namespace Fieldbound.Cli.Commands;

internal static class JoinCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> folder = new("DIR") { Description = "The folder that each fleet --shard I/N --out wrote its part to." };
        Option<string> into = new("--out") { HelpName = "DIR", Description = "Write the files here. Default: beside the parts." };
        Command command = new(
            "join",
            """
            Joins the parts of a screened register into one CSV, map, workbook and summary. It refuses if a part is missing.

            Example:
              fieldbound join screening
            """
        )
        {
            folder,
            into,
        };
        command.SetAction(parsed =>
        {
            string parts = parsed.GetRequiredValue(folder);
            ScreenedRegister whole = RegisterScreening.Join(parts);
            FleetOutput.Summarise(whole, FleetOutput.Write(whole, parsed.GetValue(into) ?? parts, isPart: false), terminal);
            return ExitCode.Done;
        });
        return command;
    }
}
