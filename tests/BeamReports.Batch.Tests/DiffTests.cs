using BeamReports.Batch.Archive;
using BeamReports.Core;
using ClosedXML.Excel;

namespace BeamReports.Batch.Tests;

public sealed class DiffTests : Scratch
{
    [Fact]
    public void Added_removed_and_changed_members_are_listed_with_old_and_new()
    {
        FolderDiff diff = Diff(Workbook(Beams(3), "old.csv"), Workbook([Beam("B1"), Beam("B2", load: 64), Beam("B4")], "new.csv"));

        Assert.Equal([("B2", ChangeKind.Changed), ("B4", ChangeKind.Added), ("B3", ChangeKind.Removed)], diff.Members.Select(member => (member.Mark, member.Kind)));
        Assert.Equal(1, diff.Unchanged);
        Assert.Equal(["Permanent: 10 kN/m → 64 kN/m"], Words(diff.Members[0].Inputs));
        Assert.Equal(["Verdict: passes → fails", "Utilization: 0.281 → 1.8"], Words(diff.Members[0].Results).Take(2));
    }

    [Fact]
    public void Row_order_units_and_language_are_no_change()
    {
        FolderDiff diff = Diff(Workbook(Beams(2), "old.csv"), Workbook([Beam("B2", span: "6000 mm"), Beam("B1")], "new.csv"), options => options with { Language = Language.Russian });

        Assert.Equal((false, 2), (diff.Differs, diff.Unchanged));
    }

    [Fact]
    public void Members_left_out_of_a_partial_run_are_not_removed() =>
        Assert.False(Diff(Workbook(Beams(3)), At("floor.csv"), options => options with { Only = ["B2"] }).Differs);

    [Fact]
    public void A_verdict_that_is_no_longer_incomplete_is_a_change_with_its_open_item()
    {
        string withoutStrength = Workbook(["B1;6;200000;10000;10"], "old.csv");

        MemberChange member = Assert.Single(Diff(withoutStrength, Workbook(Beams(1), "new.csv")).Members);

        Assert.Equal("Verdict: incomplete → passes", member.Results[0].Description.English);
        Assert.Contains(member.Results, change => change is { Subject.English: "Open", New: null });
    }

    [Fact]
    public void A_corrected_error_is_shown_with_its_cell()
    {
        FolderDiff diff = Diff(Workbook([Beam("B1", span: "six")], "old.csv"), Workbook(Beams(1), "new.csv"));

        Assert.Contains(Assert.Single(diff.Members).Results, change => change is { Subject.English: "Error", New: null } && change.Old!.English.Contains("!B2"));
    }

    [Fact]
    public void A_changed_load_and_title_block_are_listed()
    {
        FolderDiff diff = Diff(WithLoads("old.xlsx", "1", 5, 7), WithLoads("new.xlsx", "2", 8, 5));

        Assert.Equal(["Revision: 1 → 2"], Words(diff.General));
        Assert.Matches("^Load: .* 7 kN.* → .* 8 kN", Assert.Single(Words(Assert.Single(diff.Members).Inputs)));
    }

    [Fact]
    public void An_input_edited_after_its_check_is_refused()
    {
        Check(Beams(1));
        Workbook(Beams(2), "out/input/floor.csv");

        Assert.Contains("changed after it was checked", Assert.Throws<BatchException>(() => FolderDiff.Of(Output, Output)).Message);
    }

    private static IEnumerable<string> Words(IEnumerable<Change> changes) => changes.Select(change => change.Description.English.Replace('\u00A0', ' '));

    private FolderDiff Diff(string old, string @new, Func<CheckOptions, CheckOptions>? adjustNew = null)
    {
        var options = new CheckOptions(@new, At("new")) { Pdf = false };
        BatchRun.Check(options with { Input = old, Output = At("old") });
        BatchRun.Check(adjustNew?.Invoke(options) ?? options);
        return FolderDiff.Of(At("old"), At("new"));
    }

    private string WithLoads(string name, string revision, params double[] forces)
    {
        using var book = new XLWorkbook();
        void Sheet(string title, params object[][] rows) => book.AddWorksheet(title).FirstCell().InsertData(rows);
        Sheet("Project", ["Revision", revision]);
        Sheet("Beams", ["Mark", "Spans", "E", "I"], ["B1", 6, 200000, 10000]);
        Sheet("Loads", [["Mark", "Case", "Type", "Value", "x"], .. forces.Select(force => new object[] { "B1", "permanent", "force", force, 3 })]);
        book.SaveAs(At(name));
        return At(name);
    }
}
