using System.Diagnostics;

namespace FleetCorrosion.LocalPostgres;

internal static class ExternalProgram
{
    /// <summary>Runs a short-lived program that must succeed, and returns its output.</summary>
    /// <param name="program">Its path or name.</param>
    /// <param name="arguments">Its arguments.</param>
    /// <param name="user">The account to run it as, if not the current one.</param>
    /// <param name="readsOutput">False for a program whose descendants may keep its output open.</param>
    public static async Task<string> RunAsync(string program, string[] arguments, string? user = null, bool readsOutput = true)
    {
        var command = new ProcessStartInfo(program, arguments)
        {
            UserName = user ?? "",
            WorkingDirectory = Path.GetPathRoot(Environment.ProcessPath),
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["LC_ALL"] = "C" },
        };

        // The user's settings for other servers must not steer this one, and it has no use for the product's secrets.
        foreach (var name in command.Environment.Keys.Where(IsWithheld).ToList())
        {
            command.Environment.Remove(name);
        }

        using var process = Process.Start(command)!;
        process.StandardInput.Close();
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        if (process.ExitCode != 0)
        {
            throw new ExternalProgramException($"{Path.GetFileName(program)} failed: {(await errors).Trim()}")
            {
                ExitCode = process.ExitCode,
            };
        }

        return readsOutput ? await output : "";
    }

    private static bool IsWithheld(string variable) =>
        variable.StartsWith("PG", StringComparison.Ordinal) || variable.StartsWith("FLEETCORROSION_", StringComparison.Ordinal);
}

internal sealed class ExternalProgramException(string message, Exception? cause = null) : Exception(message, cause)
{
    public int? ExitCode { get; init; }
}
