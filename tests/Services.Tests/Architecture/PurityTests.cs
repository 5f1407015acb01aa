using System.Text.RegularExpressions;

namespace FleetCorrosion.Services.Tests.Architecture;

/// <summary>A plan depends on the facts alone, so the code that makes it may consult nothing else.</summary>
public sealed partial class PurityTests
{
    [Theory]
    [InlineData("Engineering")]
    [InlineData("Domain")]
    [InlineData("Application")]
    [InlineData("Analysis")]
    public void The_decisions_use_no_clock_no_chance_and_no_IO(string name) => Assert.Empty(Impurities(name));

    [Theory]
    [InlineData("System.Diagnostics.Stopwatch")]
    [InlineData("System.IO.File")]
    [InlineData("System.Net.Http.HttpClient")]
    [InlineData("System.Console")]
    [InlineData("System.Guid::NewGuid()")]
    [InlineData("System.Environment::get_UserName()")]
    public void The_same_search_finds_them_in_the_command_line(string name) =>
        Assert.Contains(name, Impurities("Cli").Concat(Impurities("LocalPostgres")));

    private static List<string> Impurities(string project) =>
        [.. Project.All[project].UsedNames.Where(name => Impure().IsMatch(name))];

    // Reading a table embedded in the assembly is not I/O, and the compiler's own iterators ask for the thread's id.
    [GeneratedRegex("""
        ^System\.(
            DateTime(Offset)?::get_(Now|UtcNow|Today) | TimeProvider | TimeZoneInfo
          | Diagnostics\.Stopwatch | Threading\.(Periodic)?Timer
          | Random::(get_Shared|\.ctor\(\)) | Guid::(NewGuid|CreateVersion7) | Security\.Cryptography\.RandomNumberGenerator
          | IO\.(?!(Memory)?Stream\b|(Stream|String|Text)Reader\b|\w+Exception\b) | IO\.StreamReader::\.ctor\(String
          | Net\. | Data\. | Console | Diagnostics\.(Process|Trace)
          | Environment::(?!get_CurrentManagedThreadId|get_NewLine))
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Impure();
}
