// The code that a stream sends to the browser, each piece when it is first needed. It is text, since
// a bundler may rewrite a function so that it no longer runs alone. It holds no "<" and no markup,
// and parses none, which a page that requires Trusted Types would refuse.

/** Drops the indentation and the comments, which have lines of their own. */
function code([source]: TemplateStringsArray): string {
  return (source as string).replace(/\n *(?:\/\/.*)?/g, "");
}

/**
 * `$jsxReplace(id, place)` finds the two marks and the template's content, and has `place` do the
 * rest. `clear` removes what stands between the marks.
 */
export const CORE = code`{
  // An element's name hides that member of the document, and a control's that of its form.
  let get=(node,name)=>Reflect.get(Object.getPrototypeOf(node),name,node),
  call=(node,name,...args)=>get(node,name).apply(node,args),
  isMark=node=>node.nodeType==8&&/^[/]?jsx:/.test(node.data),
  eachMark=(root,use)=>{
    let found=[],walker=call(document,"createTreeWalker",root,128);
    while(walker.nextNode())found.push(walker.currentNode);
    found.filter(isMark).forEach(use)
  },
  unwrap=element=>{
    while(element.firstChild)element.before(element.firstChild);
    element.remove()
  },
  marks=new Map,
  note=mark=>marks.set(mark.data,mark),
  // The page is searched once, and again only if another script has replaced a mark with a copy.
  find=name=>{
    if(!marks.get(name)?.isConnected)eachMark(document,note);
    return marks.get(name)
  },
  range=new Range,
  atEnd=work=>call(document,"addEventListener","readystatechange",work,{once:true});
  atEnd(()=>eachMark(document,mark=>mark.remove()));
  self.$jsxReplace=Object.assign((id,place)=>{
    let script=get(document,"currentScript"),template=script.previousSibling,{content}=template,
    start=find("jsx:"+id),end=find("/jsx:"+id),
    clear=()=>{
      if(start.parentNode==end.parentNode){
        for(let node;(node=start.nextSibling)&&node!=end;)call(node,"remove")
      }else{
        range.setStartAfter(start);
        range.setEndBefore(end);
        range.deleteContents()
      }
    };
    script.remove();
    template.remove();
    if(!start?.isConnected||!end?.isConnected)return;
    eachMark(content,note);
    if(place)place(content,start,end,clear,script);
    else{clear();end.before(content)}
    for(let mark of[start,end]){mark.remove();marks.delete(mark.data)}
  },{get,call,isMark,unwrap,atEnd})
}`;

/** The content comes inside an `svg` or `math` element, and perhaps an `annotation-xml` too. */
const foreign = code`
  $jsxReplace.foreign=id=>$jsxReplace(id,(content,start,end,clear)=>{
    $jsxReplace.unwrap(content.firstChild);
    if(start.parentNode.localName=="annotation-xml")$jsxReplace.unwrap(content.firstChild);
    clear();
    end.before(content)
  });`;

/** A drop-down list that shows its first option only because it is first moves on to the new one. */
const options = code`
  $jsxReplace.options=id=>$jsxReplace(id,(content,start,end,clear)=>{
    let select=start.parentNode.closest("select"),
    first=()=>select?.querySelector("option:not([disabled],optgroup[disabled] *)"),
    oldFirst=first(),wasFirstShown=oldFirst?.selected,
    chosen=content.querySelector("option[selected]");
    clear();
    let shown=first(),
    isByDefault=shown?.selected&&!shown.defaultSelected&&(wasFirstShown||oldFirst.isConnected);
    end.before(content);
    if(isByDefault&&!select.multiple&&!(select.size>1))(chosen??first()).selected=true
  });`;

/**
 * The content comes inside a `table`. The parser puts each run of rows in a `tbody` of its own, and
 * each run of columns in a `colgroup`, so these groups must be split and joined as the runs change.
 */
const rows = code`{
  let{unwrap}=$jsxReplace,implied=new WeakSet,
  isHint=node=>node?.nodeType==8&&node.data=="jsx:implied",
  // The hint before a first row ends up in the group of the columns before it.
  isImplied=node=>implied.has(node)||isHint(node.previousSibling?.lastChild??node.previousSibling),
  isFiller=node=>node.nodeType==8||node.nodeType==3,
  // Moves the shorter side out, and gives the second half.
  split=(group,end)=>{
    let half=group.cloneNode(),back=end,ahead=end;
    implied.add(half);
    while(back&&ahead){back=back.previousSibling;ahead=ahead.nextSibling}
    if(ahead){
      while(end.previousSibling)half.append(group.firstChild);
      group.before(half);
      return group
    }
    while(end.parentNode==group)half.prepend(group.lastChild);
    group.after(half);
    return half
  },
  join=group=>{
    if(!group?.isConnected||!implied.has(group))return;
    if(!group.firstElementChild){
      let previous=group.previousElementSibling;
      unwrap(group);
      return join(previous)
    }
    for(let[side,add,edge]of[["nextSibling","append","firstChild"],["previousSibling","prepend","lastChild"]])
      for(let node;node=group[side];){
        if(isHint(node)&&node.nextElementSibling)implied.add(node.nextElementSibling);
        if(isFiller(node))group[add](node);
        else if(node.localName==group.localName&&isImplied(node)){
          while(node[edge])group[add](node[edge]);
          node.remove()
        }else break
      }
  };
  $jsxReplace.rows=id=>$jsxReplace(id,(content,start,end,clear)=>{
    let table=start.parentNode.closest("table"),late=content.lastChild,
    first=late.firstElementChild,last=late.lastElementChild,
    lastHint=late.lastChild.lastChild??late.lastChild;
    if(first&&isImplied(first))implied.add(first);
    for(let{parentNode}of[start,end,lastHint])if(parentNode.localName!="table")implied.add(parentNode);
    lastHint.remove();
    clear();
    // What a table cannot hold goes before it.
    late.remove();
    table.before(content);
    let place=end,group=end.parentNode;
    if(group!=table&&first){
      if(first==last&&implied.has(first)&&first.localName==group.localName)unwrap(first);
      else place=start.parentNode==group?split(group,end):group
    }
    while(late.firstChild)content.append(late.firstChild);
    place.before(content);
    [start.parentNode,end.parentNode,first,last].forEach(join)
  })
}`;

/**
 * The content stands outside every element, or directly in `html`, and may be a whole document. All
 * marks are moved into the body, where a further mark stands for each node of the head.
 */
const page = code`{
  let{get,call,isMark,unwrap,atEnd}=$jsxReplace,
  html=get(document,"documentElement"),head=get(document,"head"),body=get(document,"body"),
  // The marks that the parser met before the body began.
  early=new WeakSet,
  proxies=new Map,
  proxyFor=node=>proxies.set(node,new Comment("jsx:head")).get(node),
  before=[],after=[],side=before;
  if(!body){
    body=html.appendChild(call(document,"createElement","body"));
    atEnd(()=>html.querySelector(":scope>body~body")?.remove())
  }
  for(let node of[document,html,head].reduce(
    (nodes,parent)=>nodes.flatMap(node=>node==parent?[...get(node,"childNodes")]:[node]),[document])){
    if(node==body)side=after;
    else if(isMark(node))side.push(node);
    else if(node.parentNode==head)side.push(proxyFor(node))
  }
  for(let mark of before.reverse()){early.add(mark);body.prepend(mark)}
  for(let mark of after)body.append(mark);
  $jsxReplace.page=id=>$jsxReplace(id,(content,start,end,clear,script)=>{
    let isEarly=early.has(start),forHead=[],
    all=name=>[...content.querySelectorAll("jsx-"+name)],
    roots=all("html"),bodies=all("body");
    [...roots,...all("head")].forEach(unwrap);
    if(isEarly)for(let node of[...content.childNodes]){
      let isSpace=node.nodeType==3&&!/[^\\t\\n\\f\\r ]/.test(node.data);
      if(node.nodeType==8)early.add(node);
      else if(isSpace&&!forHead[0])node.remove();
      else if(isSpace||/^(base|link|meta|noscript|script|style|template|title)$/.test(node.localName)){
        node.replaceWith(proxyFor(node));
        forHead.push(node)
      }else break
    }
    bodies.forEach(unwrap);
    clear();
    // An error message without a head of its own keeps the page's title and styles.
    let keepsHead=script.hasAttribute("data-failed")&&!roots[0]&&!forHead[0],next=null;
    for(let node of[...head.childNodes]){
      let proxy=proxies.get(node);
      if(!proxy)continue;
      if(proxy.isConnected)next??=end.compareDocumentPosition(proxy)&4?node:null;
      else if(keepsHead)end.before(proxy);
      else node.remove()
    }
    for(let[element,tags]of[[html,roots],[body,bodies]]){
      if(isEarly&&tags[0])for(let name of element.getAttributeNames())element.removeAttribute(name);
      for(let tag of tags)for(let attribute of[...tag.attributes])
        if(!element.hasAttribute(attribute.name))
          // Trusted Types refuse a handler.
          try{element.setAttributeNode(tag.removeAttributeNode(attribute))}catch(error){reportError(error)}
    }
    for(let node of forHead)head.insertBefore(node,next);
    end.before(content)
  })
}`;

/** For the places in which moving the nodes is not enough. */
export const METHODS = { foreign, options, rows, page };

export type Method = keyof typeof METHODS;
