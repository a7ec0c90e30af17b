namespace Fieldbound.Cli;

internal enum OutputFormat
{
    Text,
    Json,
}
