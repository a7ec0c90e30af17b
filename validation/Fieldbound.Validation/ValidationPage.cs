namespace Fieldbound.Validation;

/// <summary>A Markdown page whose tables stand between the comments <c>name</c> and <c>/name</c>.</summary>
internal sealed class ValidationPage(string path)
{
    private string text = File.ReadAllText(path);

    public static string Table(string[] headers, IEnumerable<string[]> rows) =>
        string.Concat(rows.Prepend([.. headers.Select(_ => "---")]).Prepend(headers).Select(cells => $"| {string.Join(" | ", cells)} |\n"));

    public static string Db(double value) => $"{value:+0.00;−0.00;0.00}";

    public void Replace(string name, string table)
    {
        Console.WriteLine(table);
        string[] parts = text.Split([$"<!-- {name} -->\n", $"<!-- /{name} -->"], StringSplitOptions.None);
        text = parts is [var before, _, var after]
            ? $"{before}<!-- {name} -->\n{table}<!-- /{name} -->{after}"
            : throw new InvalidOperationException($"{path} has no place for the table {name}.");
    }

    public void Save() => File.WriteAllText(path, text);
}
