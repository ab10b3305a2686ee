import { useQuery } from "@tanstack/react-query";
import { type GraphQLSchema, type IntrospectionQuery, buildClientSchema, getIntrospectionQuery, printType } from "graphql";
import { useState } from "react";
import { Refusal, post, queryClient } from "../api";
import { showJSON } from "../json";
import { LocalList } from "../ui/List";
import { Named } from "../ui/bits";
import { Page, Section } from "../ui/layout";
import { announce, notice } from "../ui/overlays";
import { Loaded } from "../ui/states";
import { toObject } from "../ui/values";
import { Editor } from "./Editor";

const example = `{
  _users(params: { pagination: { limit: 3 } }) {
    users { username email last_sign_in_at }
    pagination { total }
  }
}
`;

async function loadSchema(): Promise<GraphQLSchema> {
  const { data, errors } = await post(getIntrospectionQuery(), {});
  if (errors?.[0]) throw new Refusal(errors[0].message, errors[0].extensions);
  return buildClientSchema(data as IntrospectionQuery);
}

export default function Explorer() {
  const query = useQuery({ queryKey: ["schema"], queryFn: loadSchema, staleTime: "static" });
  return (
    <Page title="GraphQL" lead="Runs with your own rights, on the real data.">
      <Loaded query={query}>{(schema) => <><Console schema={schema} /><Reference schema={schema} /></>}</Loaded>
    </Page>
  );
}

function Console({ schema }: { schema: GraphQLSchema }) {
  const [query, setQuery] = useState(example);
  const [variables, setVariables] = useState("");
  const [result, setResult] = useState("");

  async function run() {
    let values: unknown;
    try {
      values = toObject(variables);
      setResult(showJSON(await post(query, values)));
      await queryClient.invalidateQueries();
    } catch (error) {
      setResult(`${values ? "" : "The text under Variables "}${(error as Error).message}.`);
    }
  }

  return (
    <div className="columns">
      <Section title="Request" lead="Ctrl+Space completes, and Ctrl+Enter runs." actions={<button type="button" className="primary" onClick={() => void run()}>Run</button>}>
        <Editor schema={schema} initial={example} changed={setQuery} run={() => void run()} />
        <div className="field">
          <label htmlFor="variables">Variables</label>
          <textarea id="variables" rows={3} spellCheck={false} placeholder="{}" value={variables} onChange={(e) => setVariables(e.target.value)} />
        </div>
      </Section>
      <Section title="Answer"><pre className="answer" role="status" tabIndex={0}>{result}</pre></Section>
    </div>
  );
}

function Reference({ schema }: { schema: GraphQLSchema }) {
  const roots = [schema.getQueryType(), schema.getMutationType()];
  const fields = roots.flatMap((root) => Object.values(root?.getFields() ?? {}).map(({ name, description, args, type }) => ({
    name, description, kind: root?.name.toLowerCase(), definition: `${name}${args.length > 0 ? `(${args.map((arg) => `${arg.name}: ${String(arg.type)}`).join(", ")})` : ""}: ${String(type)}`,
  })));
  const types = Object.values(schema.getTypeMap()).filter((type) => !type.name.startsWith("__") && !roots.some((root) => root === type))
    .map((type) => ({ name: type.name, description: type.description, kind: "type", definition: printType(type) }));
  return (
    <Section title="Schema">
      <LocalList
        noun="fields and types" empty="The schema is empty." limit={10} rows={[...fields, ...types]} text={(row) => `${row.name} ${row.kind} ${row.description}`}
        columns={{ Name: (row) => <Named name={row.name} detail={row.description} />, Kind: (row) => row.kind }}
        actions={({ name, definition }) => <button type="button" aria-label={`Show ${name}`} onClick={() => announce(notice(name, <pre>{definition}</pre>))}>Show</button>}
      />
    </Section>
  );
}
