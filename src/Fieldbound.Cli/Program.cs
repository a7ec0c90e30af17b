using System.Text;
using Fieldbound.Cli;
using Fieldbound.Fields.Kernel;
using Fieldbound.Formats.Results;

if (args is ["assess" or "fix" or "fleet" or "method" or "serve", ..])
{
    WarmUp.Start(afterward: args[0] is "fleet" ? () => { } : Json.WarmUp);
}

using CancellationTokenSource interrupt = new();
Console.CancelKeyPress += (_, key) =>
{
    // The first Ctrl-C lets the command stop cleanly; a second one ends the process.
    key.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
};
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using StreamWriter output = new(Console.OpenStandardOutput(), Console.OutputEncoding, bufferSize: 1 << 16);
return App.Run(args, new Terminal(output, Console.Error, interrupt.Token) { IsWatched = !Console.IsErrorRedirected });
