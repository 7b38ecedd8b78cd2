using BeamReports.Cli.Display;
using BeamReports.Core;

namespace BeamReports.Cli.Tests;

public sealed class DesignCommandTests : Scratch
{
    private const string Header = "Mark;Spans;Material;Section;Permanent;Bracing;Stiffeners";
    private const string Usual = "B1;6;С245;?Б;10;deck;1";

    private string said = "";

    [Fact]
    public void Check_names_design_and_passes_what_design_writes()
    {
        string input = Workbook([Usual], header: Header);

        Assert.Equal(2, Run("check", input, "-o", Output, "--no-pdf"));
        Assert.Contains("beamreports design", said);
        Assert.Equal(0, Run("design", input, "-o", At("sized")));
        Assert.Matches("B1 +passes .* Section 25Б1", said);
        Assert.Equal(0, Run("check", At("sized.xlsx"), "-o", Output, "--no-pdf"));
    }

    [Theory]
    [InlineData("B2;18;С245;?П;90;deck;1", 1, "B2: No choice")]
    [InlineData("B2;six;С245;?;10;deck;1", 2, "B2: floor!B3: Spans")]
    public void A_beam_that_is_not_designed_is_told_and_the_workbook_is_still_written(string row, int code, string why)
    {
        Assert.Equal(code, Run("design", Workbook([Usual, row], header: Header), "-o", At("sized.xlsx"), "--quiet"));
        Assert.StartsWith(why, said);
        Assert.True(File.Exists(At("sized.xlsx")));
    }

    [Theory]
    [InlineData("floor.xlsx")]
    [InlineData("floor")]
    [InlineData("other/../floor.xlsx")]
    public void The_input_is_never_overwritten(string output)
    {
        string input = Workbook([Usual], "floor.xlsx", Header);
        SortedDictionary<string, string> before = Snapshot(Root);

        Assert.Equal(2, Run("design", input, "-o", At(output), "--force"));
        Assert.Equal(before, Snapshot(Root));
    }

    [Fact]
    public void Another_file_is_replaced_only_by_force()
    {
        string[] call = ["design", Workbook([Usual], header: Header), "-o", Put("sized.xlsx", "mine")];

        Assert.Equal((3, "mine"), (Run(call), File.ReadAllText(At("sized.xlsx"))));
        Assert.Equal((0, 0), (Run([.. call, "--force"]), Run(call)));
    }

    [Fact]
    public void A_file_that_is_no_workbook_writes_nothing()
    {
        Assert.Equal(2, Run("design", Put("floor.xlsx", "%PDF-1.7"), "-o", At("sized.xlsx")));
        Assert.False(File.Exists(At("sized.xlsx")));
    }

    private int Run(params string[] arguments)
    {
        using var lines = new StringWriter();
        var terminal = new Terminal(lines, lines, TextReader.Null, Language.English);
        int code = new Application(terminal, CancellationToken.None).Run(arguments);
        said = lines.ToString();
        return code;
    }
}
