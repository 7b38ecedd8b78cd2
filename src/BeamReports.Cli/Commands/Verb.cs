using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using BeamReports.Batch.Records;
using BeamReports.Cli.Display;
using BeamReports.Core;

namespace BeamReports.Cli.Commands;

/// <summary>A command, with its help and its complaints about a wrong call in both languages.</summary>
internal abstract class Verb
{
    private readonly Command command;
    private readonly List<Func<ParseResult, Text?>> rules = [];

    protected Verb(string name, Text summary, params string[] examples)
    {
        (command, Summary, Examples) = (new Command(name), summary, examples);
        Option<string> language = Value(LanguageOption.Name, "ru|en", new(
            "The language of messages and documents", "Язык сообщений и документов"));
        Require(
            call => call.GetValue(language) is not { } code || Languages.Parse(code) is not null,
            new("--lang is ru or en.", "--lang принимает ru или en."));
    }

    public string Name => command.Name;

    public Text Summary { get; }

    public IReadOnlyList<string> Examples { get; }

    /// <summary>How each argument and option is written, and what it means.</summary>
    public List<(string Syntax, Text Meaning)> Terms { get; } = [];

    public string Usage =>
        string.Join(' ', Terms.Select(term => term.Syntax).Where(syntax => !syntax.StartsWith('-')).Prepend(Name));

    // A file's name may begin with @.
    public ParseResult Parse(string[] arguments) =>
        command.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });

    public IEnumerable<Text> Mistakes(ParseResult call)
    {
        // The parser takes an unknown option for a file's name where one is expected.
        IEnumerable<Token> names = call.CommandResult.Children.OfType<ArgumentResult>().SelectMany(name => name.Tokens);
        IEnumerable<string> falseNames = call.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash)
            .Intersect(names)
            .Select(token => token.Value)
            .Where(word => word.StartsWith('-'));
        if (falseNames.Concat(call.UnmatchedTokens).FirstOrDefault() is { } stray)
        {
            return [Text.Of($"“{stray}” is not understood here.", $"Непонятный параметр «{stray}».")];
        }

        return call.Errors.Count > 0
            ? call.Errors.Select(Explain).Distinct()
            : rules.Select(rule => rule(call)).OfType<Text>();
    }

    public abstract int Run(ParseResult call, Terminal terminal, CancellationToken cancellation);

    protected Argument<string> Argument(string name, Text meaning, bool isOptional = false)
    {
        ArgumentArity arity = isOptional ? ArgumentArity.ZeroOrOne : ArgumentArity.ExactlyOne;
        var argument = new Argument<string>(name) { Arity = arity };
        command.Add(argument);
        Terms.Add((isOptional ? $"[{name}]" : name, meaning));
        Require(call => call.GetValue(argument) != "", IsMissing(name));
        return argument;
    }

    protected Option<bool> Flag(string name, Text meaning) =>
        Add(new Option<bool>(name) { Arity = ArgumentArity.Zero }, name, meaning);

    protected Option<string> Value(string name, string placeholder, Text meaning, params string[] aliases)
    {
        string names = string.Join(", ", [.. aliases, name]);
        Option<string> option = Add(new Option<string>(name, aliases), $"{names} {placeholder}", meaning);
        Require(call => call.GetValue(option) != "", NeedsValue(name));
        return option;
    }

    protected Option<string[]> Values(string name, string placeholder, Text meaning) =>
        Add(new Option<string[]>(name) { Arity = ArgumentArity.OneOrMore }, $"{name} {placeholder}", meaning);

    /// <summary>Returns what reads the number from a call.</summary>
    protected Func<ParseResult, int?> Number(string name, int least, int most, Text meaning)
    {
        Option<string> option = Value(name, "N", meaning);
        int? Read(ParseResult call)
        {
            bool isNumber = int.TryParse(call.GetValue(option), CultureInfo.InvariantCulture, out int number);
            return isNumber && number >= least && number <= most ? number : null;
        }

        Require(
            call => call.GetValue(option) is null || Read(call) is not null,
            Text.Of(
                $"{name} is a whole number from {least} to {most}.",
                $"{name} принимает целое число от {least} до {most}."));
        return Read;
    }

    protected void Require(Func<ParseResult, bool> holds, Text otherwise) =>
        rules.Add(call => holds(call) ? null : otherwise);

    private static Text IsMissing(string name) => Text.Of($"{name} is missing.", $"Не указан аргумент {name}.");

    private static Text NeedsValue(string name) =>
        Text.Of($"{name} needs one value.", $"После {name} нужно одно значение.");

    private static Text Explain(ParseError error) => error.SymbolResult switch
    {
        OptionResult option => NeedsValue(option.Option.Name),
        ArgumentResult { Parent: OptionResult option } => NeedsValue(option.Option.Name),
        ArgumentResult argument => IsMissing(argument.Argument.Name),
        _ => Text.Same(error.Message),
    };

    private T Add<T>(T option, string syntax, Text meaning)
        where T : Option
    {
        command.Add(option);
        Terms.Add((syntax, meaning));
        return option;
    }
}
