using BeamReports.Batch;
using BeamReports.Cli.Commands;
using BeamReports.Cli.Display;
using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Verification;

namespace BeamReports.Cli.Tests;

public sealed class CommandTests : Scratch
{
    private readonly StringWriter output = new(), errors = new();

    [Theory]
    [InlineData(10, "6", 0, "B2 +passes +0.28")]
    [InlineData(64, "6", 1, "B2 +fails +1.80")]
    [InlineData(10, "six", 2, "!B3, B2: error")]
    public void The_exit_code_and_the_table_follow_the_worst_member(double load, string span, int code, string pattern)
    {
        Assert.Equal(code, Run("check", Workbook([Beam("B1"), Beam("B2", load, span)]), "-o", Output, "--no-pdf"));
        Assert.Matches(pattern, output.ToString());
    }

    [Fact]
    public void A_folder_that_cannot_be_written_is_code_3_in_the_language_of_the_workbook()
    {
        Assert.Equal(3, Run("check", Workbook([Beam("Б1", load: 64)], header: "Марка;Пролёты;E;I;Постоянная;W;R"), "-o", Put("file", "")));
        Assert.StartsWith("Не удалось записать", errors.ToString());
        Assert.Contains("файл, а здесь нужна папка", errors.ToString());
    }

    [Theory]
    [InlineData("B1;6;200000;10000;10;10000;240", 0, 0, "Every check is met")]
    [InlineData("B1;6;200000;10000;10", 0, 4, "some members are incomplete")]
    [InlineData("B1;6;200000;10000;0;10000;240", 0, 4, "there are warnings")]
    [InlineData("B1;6;200000;10000;64", 1, 1, "Some members fail")]
    [InlineData("B1;six;200000;10000;10", 2, 2, "The workbook has errors")]
    public void Strict_and_the_headline_follow_what_is_open_or_warned_of(
        string row, int code, int strictCode, string headline)
    {
        string[] call = ["check", Workbook([row]), "-o", Output, "--no-pdf"];

        Assert.Equal((code, strictCode), (Run(call), Run([.. call, "--strict"])));
        Assert.Contains(headline, output.ToString());
        Assert.Equal(strictCode == 0, output.ToString().Contains("is met"));
    }

    [Fact]
    public void The_summary_shows_guesses_scope_conditions_and_open_items()
    {
        var open = new OpenItem("input", Text.Same("Not read.")) { Cell = new CellRef("Beams", "K2") };
        var first = new MemberResult("B1")
        {
            Incomplete = [open],
            Scope = Text.Same("deflection only"),
            Conditions = [new Condition("hold-down", Text.Same("Hold it down."), 5, Unit.KN)],
        };
        var report = new RunReport(Output, Language.English, [new(first), new(first with { Mark = "B2" })], [], [], [])
        {
            Workbook = new(Language.English, new ProjectInfo(), [], [])
            {
                Guesses = [new Guess(new CellRef("Beams", "D1"), Text.Same("q → Permanent"))],
            },
        };

        new RunSummary(report, new Terminal(output, errors, TextReader.Null, Language.English)).Show();

        Assert.Matches("Beams!D1 +q → Permanent(?s).*B1 +incomplete.*deflection only", output.ToString());
        Assert.Matches("B2 +Hold it down.(?s).*B1 and 1 more +Beams!K2: Not read.", output.ToString());
    }

    [Theory]
    [InlineData("check", "WORKBOOK is missing")]
    [InlineData("check absent.xlsx", "no file absent.xlsx")]
    [InlineData("check absent.xlsx --lang=ru", "не найден")]
    [InlineData("check absent.xlsx --lang:ru", "не найден")]
    [InlineData("--lang ru check absent.xlsx", "не найден")]
    [InlineData("--lang=ru absent.xlsx", "не найден")]
    [InlineData("--lang de check a.xlsx", "ru or en")]
    [InlineData("check a.xlsx --lang de", "ru or en")]
    [InlineData("check a.xlsx --jobs 0", "from 1")]
    [InlineData("check a.xlsx -o", "needs one value")]
    [InlineData("check --volum", "“--volum” is not understood")]
    [InlineData("check a.xlsx --volume --no-pdf", "cannot go with")]
    [InlineData("chek", "no command or file")]
    [InlineData("verify absent", "not an output folder")]
    [InlineData("diff absent absent", "no such file")]
    public void A_wrong_call_is_code_2_and_one_line(string line, string words)
    {
        Assert.Equal(2, Run(line.Split(' ')));
        Assert.Contains(words, Assert.Single(errors.ToString().Trim().Split('\n')));
    }

    [Fact]
    public void A_bare_path_is_checked_and_quiet_prints_nothing()
    {
        Assert.Equal(0, Run(Workbook(Beams(1)), "--quiet", "-o", Output));
        Assert.True(File.Exists(At("out/beams/B1.pdf")));
        Assert.Equal("", $"{output}{errors}");
    }

    [Fact]
    public void Dropped_workbooks_are_checked_beside_themselves_and_the_window_waits()
    {
        using var keys = new StringReader("\n");
        var application = new Application(new Terminal(output, errors, keys, Language.English), CancellationToken.None) { HasOwnWindow = true };

        Assert.Equal(1, application.Run([Workbook([Beam("B1", load: 64)], "a/floor.csv"), Workbook(Beams(1), "b/roof.csv")]));
        Assert.True(File.Exists(At("a/floor/summary.pdf")) && File.Exists(At("b/roof/summary.pdf")));
        Assert.Contains("Press Enter", output.ToString());
        Assert.Equal(-1, keys.Peek());
    }

    [Fact]
    public void A_member_held_against_no_limit_is_not_said_to_pass_and_its_mark_is_only_text()
    {
        var report = new RunReport(Output, Language.English, [new CheckedMember(new MemberResult("T\u001b[2J"))], [], [], []);

        new RunSummary(report, new Terminal(output, errors, TextReader.Null, Language.English)).Show();

        Assert.Contains("T [2J  no limit checked", output.ToString());
        Assert.DoesNotContain("pass", output.ToString());
    }

    [Fact]
    public void A_long_table_shows_the_worst_members()
    {
        Run("check", Workbook([.. Beams(100), Beam("last", load: 64)]), "-o", Output, "--no-pdf");

        string[] lines = output.ToString().Split('\n');
        Assert.Matches("last +fails", lines[1]);
        Assert.InRange(lines.Length, 30, 80);
    }

    [Theory]
    [InlineData("en")]
    [InlineData("ru")]
    public void The_template_can_be_checked_as_it_is(string language)
    {
        Assert.Equal(0, Run("template", At("new.xlsx"), "--lang", language));
        Assert.InRange(Run("check", At("new.xlsx"), "-o", Output, "--no-pdf"), 0, 1);
        Assert.Equal(language, (string?)Json(Output)["language"]);
    }

    [Fact]
    public void The_template_replaces_a_file_only_when_forced()
    {
        string filled = Put("filled.xlsx", "my beams");

        Assert.Equal((3, "my beams"), (Run("template", filled), File.ReadAllText(filled)));
        Assert.Equal((0, "PK"), (Run("template", filled, "--force"), File.ReadAllText(filled)[..2]));
    }

    [Fact]
    public void Verify_and_diff_give_code_1_and_name_the_difference()
    {
        Check(Beams(1));
        Run("check", Workbook([Beam("B1", load: 12)]), "-o", At("later"), "--quiet");
        Assert.Equal((0, 0, 1), (Run("verify", Output), Run("diff", Output, Output), Run("diff", Output, At("later"))));
        File.Delete(At("out/summary.pdf"));

        Assert.Equal(1, Run("verify", Output));
        Assert.Matches(@"Permanent: 10\skN/m → 12\skN/m(?s).*missing +summary.pdf", output.ToString());
    }

    [Fact]
    public void Selfcheck_agrees_and_writes_its_report()
    {
        Assert.Equal(0, Run("selfcheck", "-o", At("report.pdf")));
        Assert.StartsWith("%PDF", File.ReadAllText(At("report.pdf")));
    }

    [Theory]
    [InlineData(100.9, 0)]
    [InlineData(101.1, 1)]
    [InlineData(double.NaN, 1)]
    public void Selfcheck_fails_when_a_value_is_off(double computed, int code)
    {
        var command = new SelfcheckCommand { Compare = () => [new Comparison(Text.Same("Book"), Text.Same("sag"), 100, computed, 0.01, Unit.Mm)] };

        Assert.Equal(code, command.Run(command.Parse(["-o", At("report.pdf")]), new Terminal(output, errors, TextReader.Null, Language.English), CancellationToken.None));
        Assert.Equal(code == 1, output.ToString().Contains("Book  sag"));
        Assert.True(File.Exists(At("report.pdf")));
    }

    [Fact]
    public void Help_has_examples_and_version_is_the_products()
    {
        Assert.Equal((0, 0), (Run("--version"), Run("check", "--help")));
        Assert.StartsWith(Product.Version + Environment.NewLine, output.ToString());
        Assert.Matches("--only MARK(?s).*beamreports check floor.xlsx", output.ToString());
    }

    protected override void Dispose(bool disposing)
    {
        output.Dispose();
        errors.Dispose();
        base.Dispose(disposing);
    }

    private int Run(params string[] arguments) => new Application(new Terminal(output, errors, TextReader.Null, Language.English), CancellationToken.None).Run(arguments);
}
