using System.Text.Json.Nodes;

namespace Fieldbound.Tests.Releases;

public class NoticeTests
{
    [Fact]
    public void Every_package_that_is_shipped_has_its_notice_and_its_terms()
    {
        JsonObject libraries = JsonNode
            .Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "fieldbound.deps.json")))["libraries"]
            .AsObject();
        string[] shipped = [.. libraries.Where(each => (string)each.Value["type"] == "package").Select(each => each.Key.Split('/')[0])];
        string[] notices = File.ReadAllLines(Repository.At("licences", "NOTICES.txt"));

        Assert.Contains("PDFsharp", shipped);
        Assert.All(shipped, name =>
        {
            string terms = Assert.Single(notices, line => line.StartsWith(name + ": ", StringComparison.Ordinal))[(name.Length + 2)..];
            Assert.True(File.Exists(Repository.At("licences", terms)));
        });
    }
}
