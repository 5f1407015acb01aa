using System.Net;

namespace FleetCorrosion.Services.Tests;

/// <summary>These call the address check alone. Nothing is resolved, and no connection is made.</summary>
public class WebhookAddressTests
{
    [Theory]
    [InlineData("http://169.254.169.254/latest")]
    [InlineData("http://2852039166/")]
    [InlineData("http://0xA9.0xFE.1.1/")]
    [InlineData("http://[::ffff:169.254.1.1]/")]
    [InlineData("http://[64:ff9b::a9fe:101]/")]
    [InlineData("http://[fe80::1]/")]
    [InlineData("http://[fd00:ec2::254]/")]
    [InlineData("http://100.100.100.200/")]
    [InlineData("http://Metadata.Google.Internal./")]
    [InlineData("http://0.0.0.0/")]
    [InlineData("http://[::]/")]
    [InlineData("https://user:password@mro.example/hook")]
    [InlineData("ftp://mro.example/hook")]
    [InlineData("/hook")]
    [InlineData("")]
    public void An_unfit_address_is_refused(string url) =>
        Assert.Equal("url", Assert.Throws<BadInputException>(() => WebhookAddresses.Parse(url)).Problems[0].Field);

    [Theory]
    [InlineData("https://mro.example/hook?key=1")]
    [InlineData("http://10.1.2.3:8080/")]
    [InlineData("http://127.0.0.1:9000/")]
    [InlineData("http://[::1]:9000/")]
    [InlineData("http://[2001:db8::a9fe:101]/")]
    public void The_operators_own_network_is_allowed(string url) => Assert.Equal(url, WebhookAddresses.Parse(url).AbsoluteUri);

    [Theory]
    [InlineData("169.254.1.1")]
    [InlineData("fe80::1%2")]
    public void A_name_is_refused_if_any_of_its_addresses_is(string address) =>
        Assert.Throws<IOException>(() => WebhookAddresses.Vetted([IPAddress.Loopback, IPAddress.Parse(address)]));
}
