using System.ComponentModel;
using FleetCorrosion.Support;

namespace FleetCorrosion.Services.Tests;

/// <summary>The choices made for macOS and Windows, which can be checked on any system.</summary>
public class OtherSystemsTests
{
    [Fact]
    public void On_macOS_the_data_is_in_the_documented_folder_unless_an_earlier_release_has_some()
    {
        using var home = new TemporaryFolder();
        string Chosen(string? dataHome) => DataFolder.DefaultOnMacOs(home.Root, dataHome, home["Library/Application Support"]);

        Assert.Equal(home[".local/share/fleetcorrosion"], Chosen(null));
        Assert.Equal(home["data/fleetcorrosion"], Chosen(home["data"]));

        home.Write("Library/Application Support/fleetcorrosion/postgres/data/PG_VERSION", "18");
        Assert.Equal(home["Library/Application Support/fleetcorrosion"], Chosen(home["data"]));
    }

    [Fact]
    public void A_package_that_does_not_run_is_blamed_on_the_cache_only_if_it_could_not_be_started()
    {
        static string Why(Exception failure) => PostgresInstallation.WhyPackageFails("bin", failure);

        Assert.Contains("Visual C++", Why(new ExternalProgramException("postgres.exe failed:") { ExitCode = -1073741515 }));
        Assert.Contains("libz.so.1", Why(new ExternalProgramException("postgres failed: no libz.so.1") { ExitCode = 127 }));
        Assert.Contains("FLEETCORROSION_CACHE", Why(new Win32Exception(13)));
    }
}
