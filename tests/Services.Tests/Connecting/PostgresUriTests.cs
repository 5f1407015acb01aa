using Npgsql;

namespace FleetCorrosion.Services.Tests.Connecting;

public class PostgresUriTests
{
    [Theory]
    [InlineData("postgres://u:p%40ss+w?rd@db/fleet", "Host=db;Port=5432;Username=u;Password=p@ss+w?rd;Database=fleet")]
    [InlineData("postgresql://[::1]:6432", "Host=::1;Port=6432")]
    [InlineData("postgres:///fleet?host=/run/postgresql&user=u", "Host=/run/postgresql;Port=5432;Username=u;Database=fleet")]
    [InlineData(
        "postgres://db?connect_timeout=7&application_name=hangar%201&options=-c+jit%3Don&Maximum+Pool+Size=5",
        "Host=db;Port=5432;Timeout=7;Application Name=hangar 1;Options=-c jit=on;Maximum Pool Size=5")]
    [InlineData("postgres://db?target_session_attrs=read-write", "Host=db;Port=5432")]
    [InlineData(
        "postgres://a,b:5433/fleet?target_session_attrs=read-write",
        "Host=a:5432,b:5433;Database=fleet;Target Session Attributes=read-write")]
    [InlineData("postgres://db?sslmode=VerifyFull", "Host=db;Port=5432;SSL Mode=VerifyFull")]
    [InlineData("postgres://db?ssl=true", "Host=db;Port=5432;SSL Mode=Require")]
    [InlineData("postgres://db?sslrootcert=system", "Host=db;Port=5432;SSL Mode=VerifyFull")]
    [InlineData(
        "postgres://db?sslmode=require&sslrootcert=ca.pem", "Host=db;Port=5432;SSL Mode=VerifyCA;Root Certificate=ca.pem")]
    [InlineData("postgres://db?channel_binding=require", "Host=db;Port=5432;Channel Binding=Require;Require Auth=ScramSHA256")]
    [InlineData("postgres://db?require_auth=scram-sha-256", "Host=db;Port=5432;Require Auth=ScramSHA256")]
    public void A_URI_means_what_it_does_to_libpq(string uri, string meant) => Assert.Equal(
        new NpgsqlConnectionStringBuilder(meant).ConnectionString.Split(';').Order(),
        ServiceSettings.ParsePostgres(uri, "--postgres").Split(';').Order());

    [Theory]
    [InlineData("db?sslmod=require", "'sslmod'")]
    [InlineData("db?sslcrl=revoked.pem", "'sslcrl'")]
    [InlineData("db?sslmode=secret", "'sslmode' that is none of disable, allow")]
    [InlineData("db?connect_timeout=secret", "'connect_timeout'")]
    [InlineData("db?target_session_attrs=standby", "any, primary, read-write")]
    [InlineData("db?sslmode=require&sslrootcert=system", "needs sslmode=verify-full")]
    [InlineData("db:70000", "port")]
    [InlineData("/fleet", "no host")]
    [InlineData("db:secret/fleet", "must look like")]
    public void A_refusal_names_its_cause_and_no_value(string rest, string cause)
    {
        var refusal =
            Assert.Throws<BadInputException>(() => ServiceSettings.ParsePostgres($"postgres://u:secret@{rest}", "--postgres"));

        Assert.Contains(cause, refusal.Message);
        Assert.DoesNotContain("secret", refusal.Message);
    }
}
