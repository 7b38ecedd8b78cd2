using BeamReports.Batch.Output;

namespace BeamReports.Batch.Tests;

public sealed class FileNameTests : Scratch
{
    [Theory]
    [InlineData("Б-1", "Б-1")]
    [InlineData("../x", "_.._x")]
    [InlineData(@"C:\x", "C__x")]
    [InlineData("CON", "_CON")]
    [InlineData("com1.a", "_com1.a")]
    [InlineData("=1+1", "_=1+1")]
    [InlineData("a & <b>", "a & _b_")]
    [InlineData("end. ", "end")]
    [InlineData("..", "_")]
    [InlineData("", "_")]
    [InlineData("a\nb\u202E", "a_b_")]
    public void A_mark_becomes_a_safe_name(string mark, string name) => Assert.Equal([name], FileNames.OfMarks([mark]));

    [Fact]
    public void Names_differ_even_where_case_is_ignored() =>
        Assert.Equal(["a_b (2)", "б1", "Б1 (3)", "Б1 (2)", "a_b"], FileNames.OfMarks(["a/b", "б1", "Б1", "Б1 (2)", "a_b"]));

    [Fact]
    public void The_input_keeps_its_extension() => Assert.Equal("_nul.xlsx", FileNames.OfInput("nul.xlsx"));

    [Fact]
    public void Awkward_marks_stay_text_and_each_gets_its_own_file_inside_the_folder()
    {
        string longMark = new('Ж', 300);
        string[] marks = ["../x", "CON", "=1+1", "a & <b>", "b1", "B1", longMark + "1", longMark + "2", "q\"q"];

        Check([.. marks.Select(mark => Beam(mark))]);

        Assert.Equal(marks, Json(Output)["beams"]!.AsArray().Select(beam => (string?)beam!["mark"]));
        Assert.All(Json(Output)["beams"]!.AsArray(), beam => Assert.True(File.Exists(At($"out/{beam!["report"]}"))));
        Assert.Equal(marks.Length, Directory.GetFiles(At("out/beams")).Distinct(StringComparer.OrdinalIgnoreCase).Count());
        Assert.Equal([At("floor.csv"), Output], Directory.GetFileSystemEntries(Root).Order());
    }
}
