using System.Diagnostics;
using FleetCorrosion.Cli.Output;

namespace FleetCorrosion.Cli.Files;

/// <summary>Shows how far long work has come: in place on a terminal, and as an occasional line in a log.</summary>
internal sealed class ProgressLine(TextWriter error) : IDisposable
{
    private readonly bool isTerminal = error == Console.Error && !Console.IsErrorRedirected;
    private readonly Stopwatch sinceStart = Stopwatch.StartNew();
    private TimeSpan next = TimeSpan.FromSeconds(1);
    private int width;

    public void Show(string text)
    {
        if (sinceStart.Elapsed < next)
        {
            return;
        }

        next = sinceStart.Elapsed + TimeSpan.FromSeconds(isTerminal ? 0.2 : 5);
        var line = TerminalText.Safe($"{text} ({sinceStart.Elapsed.TotalSeconds:0} s)");
        width = Math.Max(width, line.Length);
        error.Write(isTerminal ? $"\r{line.PadRight(width)}" : line + Environment.NewLine);
    }

    public void RowsRead(string table, long rows) => Show($"{table}: {rows:N0} rows read");

    public void Dispose()
    {
        if (isTerminal && width > 0)
        {
            error.Write($"\r{new string(' ', width)}\r");
        }
    }
}
