using System.Collections.Concurrent;
using System.Diagnostics;

namespace FleetCorrosion.Support;

/// <summary>A process whose output is kept, and which does not outlive the tests, even if they are killed.</summary>
public sealed class ChildProcess
{
    // The program replaces the shell. A watcher ends it if our end of the pipe closes before we have sent a line.
    // Tests that run in the background ignore SIGINT, and the program must not inherit that.
    private const string Tether = """
        env --default-signal=INT true 2>/dev/null && set -- env --default-signal=INT "$@"
        exec 3<&0
        (read -r _ <&3 || kill $$) >/dev/null 2>&1 &
        exec "$@" </dev/null 3<&-
        """;

    private readonly ConcurrentQueue<(bool IsError, string Text)> lines = new();
    private readonly Process process;
    private readonly string name;
    private readonly Task<int> exit;

    private ChildProcess(ProcessStartInfo command)
    {
        name = string.Join(' ', command.ArgumentList.Take(1).Prepend(command.FileName).Select(Path.GetFileName));
        foreach (var argument in new[] { command.FileName, "sh", Tether, "-c" })
        {
            command.ArgumentList.Insert(0, argument);
        }

        command.FileName = "/bin/sh";
        command.RedirectStandardInput = command.RedirectStandardOutput = command.RedirectStandardError = true;
        process = Process.Start(command)!;
        exit = WatchAsync(Task.WhenAll(KeepAsync(process.StandardOutput, false), KeepAsync(process.StandardError, true)));
    }

    public int Id => process.Id;

    public bool HasExited => exit.IsCompleted;

    /// <summary>Standard output and standard error so far, interleaved.</summary>
    public string Output => Text(lines);

    public string StandardOutput => Text(lines.Where(line => !line.IsError));

    public string StandardError => Text(lines.Where(line => line.IsError));

    /// <summary>Starts a command, whose arguments must be in its <see cref="ProcessStartInfo.ArgumentList"/>.</summary>
    public static ChildProcess Start(ProcessStartInfo command) => new(command);

    /// <summary>Runs a command that must succeed, and returns its standard output.</summary>
    public static async Task<string> RunAsync(ProcessStartInfo command)
    {
        var child = Start(command);
        return await child.WaitForExitAsync() == 0
            ? child.StandardOutput
            : throw new InvalidOperationException(child.Report("failed"));
    }

    /// <summary>Waits for a condition, and fails at once, with the output, if the process ends first.</summary>
    public Task WaitUntilAsync(Func<Task<bool>> condition, string aim) => Patience.UntilAsync(
        async () =>
        {
            var ended = HasExited;
            return await condition()
                || (ended ? throw new InvalidOperationException(Report($"ended before it could {aim}")) : false);
        },
        () => Report($"did not {aim} in time"));

    public async Task<int> WaitForExitAsync()
    {
        try
        {
            return await exit.WaitAsync(Patience.Limit);
        }
        catch (TimeoutException)
        {
            await KillAsync();
            throw new TimeoutException(Report("did not end in time"));
        }
    }

    /// <summary>Sends a signal, named as in <c>TERM</c>, to this process alone.</summary>
    public async Task SignalAsync(string signal)
    {
        if (!process.HasExited)
        {
            using var kill = Process.Start("/bin/sh", ["-c", $"kill -s {signal} {Id} 2>/dev/null"]);
            await kill.WaitForExitAsync();
        }
    }

    /// <summary>Sends a signal, and returns the exit code.</summary>
    public async Task<int> SignalAndWaitAsync(string signal)
    {
        await SignalAsync(signal);
        return await WaitForExitAsync();
    }

    /// <summary>Kills the process and its descendants outright.</summary>
    public async Task KillAsync()
    {
        process.Kill(entireProcessTree: true);
        await exit;
    }

    private static string Text(IEnumerable<(bool IsError, string Text)> kept) =>
        string.Concat(kept.Select(line => line.Text + '\n'));

    private string Report(string what) => $"{name} {what}. Its output ends:\n{Text(lines.TakeLast(80))}";

    private async Task KeepAsync(StreamReader output, bool isError)
    {
        while (await output.ReadLineAsync() is { } line)
        {
            lines.Enqueue((isError, line));
        }
    }

    private async Task<int> WatchAsync(Task output)
    {
        await process.WaitForExitAsync();
        try
        {
            await process.StandardInput.WriteLineAsync();
            process.StandardInput.Close();
        }
        catch (IOException)
        {
            // The watcher was killed along with the process.
        }

        // A descendant that lives on may hold the output open.
        await Task.WhenAny(output, Task.Delay(TimeSpan.FromSeconds(5)));
        return process.ExitCode;
    }
}
