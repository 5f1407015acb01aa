using FleetCorrosion.Planner;
using FleetCorrosion.Support;
using Microsoft.Extensions.DependencyInjection;
using static FleetCorrosion.Services.Tests.Scenario;

namespace FleetCorrosion.Services.Tests;

[CollectionDefinition(nameof(Morning))]
public sealed class SharedMorning : ICollectionFixture<Morning>;

/// <summary>An installation with a mail server, and something in every group of its inbox. Its clock only goes forward.</summary>
public sealed class Morning(TestServers servers) : IAsyncLifetime
{
    /// <summary>The name of the spar cap, which would be markup in a page and a header in an e-mail.</summary>
    public const string CapName = "Cap <i data-injected>Ж</i>\nBcc: thief@example.test";

    public MockMailServer Mail { get; } = new();

    public Installation Installation { get; private set; } = null!;

    public ApiClient Admin => Installation.Api;

    /// <summary>Grounded by its spar cap, with its skin in review and a withdrawal that waits.</summary>
    public Scenario Damaged { get; } = new();

    /// <summary>Of the same type, with damage to decide on and a held report.</summary>
    public Scenario Worn { get; } = new();

    /// <summary>Three more of that type, whose six elements were never inspected.</summary>
    public IReadOnlyList<Scenario> Neglected { get; } = [new(), new(), new()];

    public async ValueTask InitializeAsync()
    {
        Installation = new(servers)
        {
            RabbitMq = await servers.NewVirtualHostAsync(),
            Configure = builder =>
            {
                builder.Configuration[MailSettings.ServerVariable] = $"smtp+plain://{Mail.Authority}";
                builder.Configuration[MailSettings.FromVariable] = "fleet@example.test";
                builder.Configuration[MailSettings.ToVariable] = "planning@example.test";
                builder.Configuration[MailSettings.PublicUrlVariable] = "https://fleet.example.test";
            },
        };
        Installation.Clock.MoveTo(Day("2025-03-10"));
        await Installation.InitializeAsync();
        var parts = Damaged.Type.Elements;
        await Admin.RegisterAsync(Damaged.Fleet with
        {
            Types = [Damaged.Type with { Elements = [parts[0] with { Name = CapName }, parts[1]] }],
            Aircraft = [.. Neglected.Append(Worn).Append(Damaged).Select(each => Damaged.Aircraft with { Tail = each.Tail })],
        });
        var shop = await Admin.AsAsync("shop", Role.Reporter);
        var damage = Damaged.Report("2025-03-09", 37_500, Pit(2.2, 35), Pit(1, 4, Skin) with { Kind = FindingKind.Crack });
        await shop.ReportAsync(
            damage,
            Worn.Report("2025-03-01", 18_750, Pit(1.2, 10), Clean(Skin)),
            Worn.Report("2052-03-01", 19_000, Clean(Skin)));
        await Admin.SettleAsync();
        await shop.WithdrawAsync($"inspections/{damage.ReportId}");
        await Admin.SettleAsync();
        await Installation.Services.GetRequiredService<AlertJob>().RunAsync(default);
    }

    public async ValueTask DisposeAsync()
    {
        await Installation.DisposeAsync();
        Mail.Dispose();
    }
}
