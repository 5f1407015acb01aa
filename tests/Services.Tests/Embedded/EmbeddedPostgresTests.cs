using System.Diagnostics;
using System.Runtime.Versioning;
using FleetCorrosion.Support;
using Npgsql;

namespace FleetCorrosion.Services.Tests.Embedded;

[UnsupportedOSPlatform("windows")]
public sealed class EmbeddedPostgresTests : IDisposable
{
    private static readonly EmbeddedOptions Options = new() { Durable = false, Notices = TextWriter.Null };

    // Only its owner can enter it, so a run as root also shows that the server's account needs no way in.
    private readonly TemporaryFolder parent = new();

    private DataFolder Folder => new(parent["my data; 'quoted' $HOME"]);

    [Fact]
    public async Task It_is_private_and_keeps_its_data_between_runs()
    {
        Postmaster first;
        await using (var postgres = await StartAsync(Folder))
        {
            await Sql.ScalarAsync(postgres.ConnectionString, "create table kept as select 7");
            Assert.Equal("127.0.0.1", await Sql.ScalarAsync(postgres.ConnectionString, "show listen_addresses"));
            Assert.Equal("", await Sql.ScalarAsync(postgres.ConnectionString, "show unix_socket_directories"));
            var stranger = await Assert.ThrowsAsync<PostgresException>(
                () => Sql.ScalarAsync(postgres.ConnectionString + ";Password=guess", "select 1"));
            Assert.Equal(PostgresErrorCodes.InvalidPassword, stranger.SqlState);
            Assert.Contains("in use", (await Assert.ThrowsAsync<BadInputException>(() => StartAsync(Folder))).Message);
            first = Postmaster.Of(Folder)!;
        }

        await Patience.UntilAsync(() => Task.FromResult(!first.IsAlive()), () => "PostgreSQL was left running.");
        Assert.All(
            Directory.GetFileSystemEntries(Folder.Root).Append(Folder.Root).Append(parent.Root)
                .Where(path => !path.EndsWith(".lock", StringComparison.Ordinal)),
            path => Assert.Equal(0, (int)File.GetUnixFileMode(path) & 0b000_111_111));
        await using var again = await StartAsync(Folder);
        Assert.Equal(7, await Sql.ScalarAsync(again.ConnectionString, "table kept"));
    }

    [Fact]
    public async Task A_server_that_dies_is_started_again_at_the_same_address()
    {
        await using var postgres = await StartAsync(Folder);
        await Sql.ScalarAsync(postgres.ConnectionString, "create table kept as select 7");
        var killed = Postmaster.Of(Folder)!;

        Process.GetProcessById(killed.ProcessId).Kill();

        await Patience.UntilAsync(
            async () => Postmaster.Of(Folder) is { } next && next.ProcessId != killed.ProcessId
                && await next.ServesFolderAsync(CancellationToken.None),
            () => "PostgreSQL was not started again.");
        Assert.Equal(7, await Sql.ScalarAsync(postgres.ConnectionString, "table kept"));
    }

    [Fact]
    public async Task A_process_that_merely_has_the_old_id_is_left_alone()
    {
        await (await StartAsync(Folder)).DisposeAsync();
        var bystander = ChildProcess.Start(
            new("sleep", ["600"]) { UserName = ServerAccount.DefaultName ?? "", WorkingDirectory = "/" });
        File.WriteAllLines(Postmaster.FileIn(Folder), [$"{bystander.Id}", Folder.Cluster, "0", $"{Loopback.FreePort()}"]);

        await (await StartAsync(Folder)).DisposeAsync();

        Assert.False(bystander.HasExited);
        await bystander.KillAsync();
    }

    [Fact]
    public async Task A_copy_of_a_running_folder_does_not_stop_the_original()
    {
        await using var original = await StartAsync(Folder);
        var running = Postmaster.Of(Folder)!;
        await ChildProcess.RunAsync(new("cp", ["-pR", Folder.Root, parent["copy"]]));

        var refusal = await Assert.ThrowsAsync<ExternalProgramException>(() => StartAsync(new DataFolder(parent["copy"])));

        Assert.Contains("postmaster.pid", refusal.Message);
        Assert.True(running.IsAlive());
    }

    [Fact]
    public async Task Data_of_another_major_version_is_refused_untouched()
    {
        Folder.TryLock()!.Dispose();
        Folder.Prepare();
        parent.Write(Path.Combine(Folder.Cluster, "PG_VERSION"), "99\n");

        var refusal = await Assert.ThrowsAsync<InvalidOperationException>(() => StartAsync(Folder));

        Assert.Contains("made by PostgreSQL 99", refusal.Message);
        Assert.Single(Directory.GetFileSystemEntries(Folder.Cluster));
    }

    [Theory]
    [InlineData("file", "file")]
    [InlineData("folder/postgres/somebody-elses", "folder")]
    public async Task A_place_that_holds_something_else_is_refused(string existing, string named)
    {
        parent.Write(existing, "kept");

        var refusal = await Assert.ThrowsAsync<BadInputException>(() => StartAsync(new DataFolder(parent[named])));

        Assert.Equal("--data", Assert.Single(refusal.Problems).Field);
        Assert.Equal("kept", File.ReadAllText(parent[existing]));
    }

    public void Dispose() => parent.Dispose();

    private static Task<EmbeddedPostgres> StartAsync(DataFolder folder) =>
        EmbeddedPostgres.StartAsync(folder, Options, CancellationToken.None);
}
